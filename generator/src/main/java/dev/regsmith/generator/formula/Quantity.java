package dev.regsmith.generator.formula;

import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import java.math.BigDecimal;

/**
 * A number with its unit, as it was typed.
 *
 * @param amount keeps the digits that were printed
 */
public record Quantity(BigDecimal amount, Unit unit) {
  /** Reads text such as {@code 24.9 kΩ}, or refuses it. */
  public static Quantity parse(String text, Location at, Units units) {
    Lexer lexer = new Lexer(text, at, units);
    boolean negative = lexer.accept("-");
    if (!negative) {
      lexer.accept("+");
    }
    if (!lexer.atNumber()) {
      throw lexer.error(
          Problem.BAD_NUMBER, "expected a quantity", "write a number and a unit, as in `2.5 mA`");
    }
    Quantity quantity = lexer.quantity(name -> false);
    lexer.expectEnd();
    return negative ? new Quantity(quantity.amount.negate(), quantity.unit) : quantity;
  }

  /** Reads a unit such as {@code °C/W}, or refuses it. */
  public static Unit parseUnit(String text, Location at, Units units) {
    Lexer lexer = new Lexer(text.replace(" ", ""), at, units);
    Unit unit = lexer.atEnd() ? Unit.ONE : lexer.unit(name -> false);
    lexer.expectEnd();
    return unit;
  }

  /** Returns the value for evaluation. */
  public double value() {
    return amount.multiply(BigDecimal.valueOf(unit.factor())).doubleValue();
  }

  /** Returns the value for evaluation where {@code wanted} is expected, or refuses it. */
  public double as(Unit wanted, Location at) {
    if (!unit.dimension().equals(wanted.dimension())) {
      throw new Refusal(
          Problem.DIMENSION_MISMATCH,
          at,
          "expected " + wanted.dimension() + ", but `" + this + "` is " + unit.dimension(),
          wanted.dimension().isNone() ? "leave out the unit" : "give it in " + wanted.symbol());
    }
    if (unit.isCelsius() != wanted.isCelsius()) {
      return value() + (unit.isCelsius() ? Unit.ZERO_CELSIUS : -Unit.ZERO_CELSIUS);
    }
    return value();
  }

  /** Returns half a step of the last digit that was printed. */
  public double precision() {
    return unit.toBase(amount.ulp().doubleValue()) / 2;
  }

  @Override
  public String toString() {
    return amount.toPlainString() + (unit.symbol().isEmpty() ? "" : " " + unit.symbol());
  }
}
