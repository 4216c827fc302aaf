package dev.regsmith.generator.source;

import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Composite;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Field;

/** What a driver's method does when it writes a value, and so what it is called. */
enum Action {
  STORE("set", "Writes"),
  TRIGGER("trigger", "Triggers"),
  CLEAR("clear", "Clears"),
  CLEAR_BY_ZERO("clear", "Clears"),
  SET("set", "Sets"),
  TOGGLE("toggle", "Toggles");

  final String verb;
  final String javadoc;

  Action(String verb, String javadoc) {
    this.verb = verb;
    this.javadoc = javadoc;
  }

  static Action of(ChipMap.Item item) {
    Field field =
        item.value() instanceof Composite composite
            ? composite.parts().get(0).field()
            : (Field) item.value();
    return switch (field.behaviour().onWrite()) {
      case ONE_CLEARS -> CLEAR;
      case ZERO_CLEARS -> CLEAR_BY_ZERO;
      case ONE_SETS -> SET;
      case ONE_TOGGLES -> TOGGLE;
      case STORES ->
          item.home() != null
                  && item.home().register().strobes(field)
                  && field.encoding().kind() == Encoding.Kind.FLAG
              ? TRIGGER
              : STORE;
    };
  }

  /** Returns whether a register value can carry it. A flag that was read as 1 must not be. */
  boolean inValue() {
    return this == STORE || this == TRIGGER;
  }
}
