package dev.regsmith.generator.model;

import dev.regsmith.generator.formula.Input;
import dev.regsmith.runtime.engine.Strap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pin at which a resistor selects one of several choices.
 *
 * @param equation gives the quantity that the chip measures
 * @param resistor the input of the equation that is chosen
 * @param floating the choice with the pin left open; it need not have a window
 */
public record PinStrap(
    Heading head,
    Equation equation,
    Input resistor,
    List<Choice> choices,
    @Nullable Heading floating) {

  /**
   * One choice and its window, which is in the equation's unit.
   *
   * @param head a bus address is named as in {@code 0x38}
   */
  public record Choice(Heading head, Strap.Window window) {}

  /** Returns the runtime's form, which selects and picks. */
  public Strap strap() {
    return new Strap(
        head.name(),
        equation.unit().symbol(),
        choices.stream().map(Choice::window).toArray(Strap.Window[]::new));
  }

  /** Returns the choices that have a window, and then the open pin's if that has none. */
  public List<Heading> outcomes() {
    List<Heading> outcomes = new ArrayList<>(choices.stream().map(Choice::head).toList());
    if (floating != null && outcomes.stream().noneMatch(h -> h.name().equals(floating.name()))) {
      outcomes.add(floating);
    }
    return outcomes;
  }

  /** Returns whether the choices are bus addresses. */
  public boolean selectsAddress() {
    return outcomes().stream().allMatch(outcome -> outcome.name().matches("0x\\p{XDigit}{2}"));
  }
}
