package dev.regsmith.generator.number;

import dev.regsmith.generator.diagnostic.Limit;
import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads whole numbers as datasheets print them, and never guesses between two readings. */
public final class Numbers {
  /** The width to give where a number is not the content of a field. */
  public static final int NO_WIDTH = 0;

  private Numbers() {}

  /**
   * Reads {@code 63}, {@code -3}, {@code 0x3F}, {@code 3Fh}, {@code 0b10} or {@code 10b}. Exactly
   * {@code width} zeros and ones are binary.
   */
  public static BigInteger parse(String typed, int width, Location at) {
    String text = typed.strip().replace("_", "").replace('\u2212', '-').toLowerCase(Locale.ROOT);
    boolean negative = text.startsWith("-");
    BigInteger magnitude =
        magnitude(negative ? text.substring(1) : text, negative ? NO_WIDTH : width, at);
    if (magnitude != null) {
      return negative ? magnitude.negate() : magnitude;
    }
    if (text.matches("-?\\d+,\\d+")) {
      throw decimalComma(at);
    }
    throw new Refusal(
        Problem.BAD_NUMBER,
        at,
        typed.isBlank() ? "a number is missing" : "`" + typed + "` is not a whole number",
        "write it as 63, 0x3F, 3Fh, 0b10 or 10b");
  }

  private static @Nullable BigInteger magnitude(String text, int width, Location at) {
    if (text.length() > Limit.REGISTER_BITS.most() + 2) {
      return null;
    }
    if (text.startsWith("0x")) {
      return digits(text.substring(2), 16);
    }
    if (text.endsWith("h")) {
      return digits(text.substring(0, text.length() - 1), 16);
    }
    if (text.endsWith("b")) {
      return digits(text.substring(0, text.length() - 1), 2);
    }
    if (text.startsWith("0b")) {
      return digits(text.substring(2), 2);
    }
    BigInteger decimal = digits(text, 10);
    if (decimal == null || (text.length() != width && !text.startsWith("0"))) {
      return decimal;
    }
    BigInteger binary = digits(text, 2);
    if (text.length() == width && binary != null) {
      return binary;
    }
    if (!text.startsWith("0") || decimal.compareTo(BigInteger.TEN) < 0) {
      return decimal;
    }
    String asBinary = binary == null ? "" : "0b" + text + " for " + binary + ", ";
    throw new Refusal(
        Problem.AMBIGUOUS_NUMBER,
        at,
        "`" + text + "` can be read in more than one way",
        "write " + asBinary + "0x" + text + " for " + digits(text, 16) + ", or " + decimal);
  }

  private static @Nullable BigInteger digits(String text, int radix) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 'z' || Character.digit(text.charAt(i), radix) < 0) {
        return null;
      }
    }
    if (text.isEmpty()) {
      return null;
    }
    return text.length() < 16
        ? BigInteger.valueOf(Long.parseLong(text, radix))
        : new BigInteger(text, radix);
  }

  /**
   * Returns a number as the bits of a field, or null if it does not fit. For a signed field,
   * hexadecimal and binary give the bits themselves, and decimal the signed value.
   */
  public static @Nullable BigInteger bits(
      BigInteger number, String text, int width, boolean signed) {
    if (number.signum() < 0) {
      return signed && number.bitLength() < width
          ? number.add(BigInteger.ONE.shiftLeft(width))
          : null;
    }
    boolean decimal = signed && width > 1 && text.strip().equals(number.toString());
    return number.bitLength() <= (decimal ? width - 1 : width) ? number : null;
  }

  /** Reads a number that must lie in a range; {@code what} names it in the message. */
  public static long bounded(String text, Location at, String what, long min, long max) {
    BigInteger number = parse(text, NO_WIDTH, at);
    if (number.bitLength() > 63 || number.longValue() < min || number.longValue() > max) {
      throw new Refusal(
          Problem.BAD_VALUE,
          at,
          what + " cannot be " + text.strip(),
          "it must be from " + min + " to " + max);
    }
    return number.longValue();
  }

  public static Refusal decimalComma(Location at) {
    return new Refusal(
        Problem.DECIMAL_COMMA,
        at,
        "a comma in a number could mark decimals or thousands",
        "write decimals with a point, and thousands without a separator");
  }

  /** Returns the shortest decimal that reads back as a double; {@code toString} varies by JDK. */
  public static BigDecimal shortest(double number) {
    for (int digits = 1; ; digits++) {
      BigDecimal rounded =
          new BigDecimal(number).round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (rounded.doubleValue() == number) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  /** Returns a number as messages and generated code show it: {@code 0x0A}. */
  public static String hex(long number) {
    String digits = Long.toHexString(number).toUpperCase(Locale.ROOT);
    return (digits.length() % 2 == 0 ? "0x" : "0x0") + digits;
  }

  public static String hex(BigInteger number) {
    String digits = number.toString(16).toUpperCase(Locale.ROOT);
    return (digits.length() % 2 == 0 ? "0x" : "0x0") + digits;
  }
}
