package dev.regsmith.generator.model;

import dev.regsmith.generator.formula.Input;
import dev.regsmith.generator.formula.Unit;

/** A quantity that the board decides. A resistance is never negative. */
public record Parameter(Heading head, Unit unit, Bounds bounds) {
  public Input input() {
    return new Input(Input.Kind.PARAMETER, head.name(), false, unit);
  }
}
