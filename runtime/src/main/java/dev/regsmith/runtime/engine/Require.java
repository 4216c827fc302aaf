package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.map.Ranges;
import dev.regsmith.runtime.map.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The checks that generated code makes of its arguments. Each returns what it was given. */
public final class Require {
  /** Rounding in a formula must not push a value that is exactly at its limit over it. */
  static final double SLACK = 1e-9;

  private Require() {}

  /** Refuses a code outside a range. */
  public static long code(String name, long code, long min, long max) {
    if (code < min || code > max) {
      throw new IllegalArgumentException(name + ": " + code + " is outside " + min + ".." + max);
    }
    return code;
  }

  /** Refuses a code that does not fit a width. */
  public static BigInteger code(String name, BigInteger code, int width, boolean signed) {
    Value.checkFits(name, code, width, signed);
    return code;
  }

  /** Refuses a code that is not in ranges such as {@code 0,4..9}. */
  public static long code(String name, long code, String ranges) {
    Ranges valid = Ranges.parse(ranges);
    if (!valid.contains(code)) {
      throw new IllegalArgumentException(name + ": " + code + " is outside " + valid);
    }
    return code;
  }

  /** Refuses NaN and infinity. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + ": " + value + " is not a finite number");
    }
    return value;
  }

  /** Refuses a quantity that is not finite, or is outside limits, which may be infinite. */
  public static double within(String name, double value, double min, double max, String unit) {
    finite(name, value);
    if (value < min - SLACK * Math.abs(min) || value > max + SLACK * Math.abs(max)) {
      String limit =
          Double.isInfinite(min)
              ? "above the maximum of " + format(max, unit)
              : Double.isInfinite(max)
                  ? "below the minimum of " + format(min, unit)
                  : "outside " + format(min, unit) + " to " + format(max, unit);
      throw new IllegalArgumentException(name + ": " + format(value, unit) + " is " + limit);
    }
    return value;
  }

  /** Refuses a board parameter that was not given, which a driver holds as NaN. */
  public static double supplied(String name, double value, String method) {
    if (Double.isNaN(value)) {
      throw new IllegalStateException(
          "this needs the board's "
              + name
              + ": make the driver with builder(...)."
              + method
              + "(...)");
    }
    return value;
  }

  /** Refuses a solution which, put back into its equation, does not give what was wanted. */
  public static double solution(String name, double solution, double gives, double wanted) {
    if (!(Math.abs(gives - wanted) <= 1e-6 * Math.abs(wanted) + 1e-12)) {
      throw new IllegalArgumentException("no value of " + name + " gives " + format(wanted, ""));
    }
    return solution;
  }

  /** Returns whether two quantities are the same but for rounding. */
  public static boolean same(double a, double b) {
    return a == b || Math.abs(a - b) <= SLACK * Math.min(Math.abs(a), Math.abs(b));
  }

  /** Returns a quantity as messages show it: six digits at most, the same in every locale. */
  public static String format(double value, String unit) {
    String number =
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros().toPlainString()
            : Double.toString(value);
    return unit.isEmpty() ? number : number + " " + unit;
  }
}
