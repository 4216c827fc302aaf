package dev.regsmith.cli.value;

import dev.regsmith.generator.model.Calculation;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.CodeSet;
import dev.regsmith.generator.model.Composite;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Field;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one code of a field or composite stands for.
 *
 * @param quantity in the units of evaluation; NaN if there is none
 * @param lacking why a scaled code has no quantity; otherwise empty
 */
public record CodeMeaning(Item item, BigInteger code, double quantity, String lacking) {
  public static CodeMeaning of(Item item, BigInteger code, Calculation calculation) {
    try {
      boolean reserved = item.value().encoding().isReserved(code);
      return new CodeMeaning(
          item, code, reserved ? Double.NaN : calculation.quantity(item, code.longValue()), "");
    } catch (IllegalArgumentException e) {
      return new CodeMeaning(item, code, Double.NaN, String.valueOf(e.getMessage()));
    }
  }

  public boolean isReserved() {
    return item.value().encoding().isReserved(code);
  }

  public Optional<String> name() {
    return item.value().encoding().entry(code.longValue()).map(Encoding.Entry::name);
  }

  /** Returns, for a set of flags, the channels whose flag is set. */
  public Optional<CodeSet> channels() {
    if (item.value() instanceof Composite set && set.indices() != null) {
      long[] numbers = set.indices().stream().toArray();
      return Optional.of(
          CodeSet.of(
              IntStream.range(0, numbers.length).filter(code::testBit).mapToLong(i -> numbers[i])));
    }
    return Optional.empty();
  }

  /** Returns the code as it could be typed again: {@code 1}, {@code 0b010} or {@code 0x62}. */
  public String bits() {
    int width = item.value().width();
    BigInteger bits = code.and(Field.ones(width));
    if (width == 1) {
      return bits.toString();
    }
    return width > 4 ? hex(bits, width) : "0b" + bits.setBit(width).toString(2).substring(1);
  }

  /** Returns a number with as many hexadecimal digits as a width takes. */
  public static String hex(BigInteger bits, int width) {
    return "0x"
        + bits.setBit((width + 3) / 4 * 4).toString(16).substring(1).toUpperCase(Locale.ROOT);
  }

  /** Returns the quantity, the name or the channels; failing those, the number. */
  public String text() {
    Encoding encoding = item.value().encoding();
    if (isReserved()) {
      return "reserved code";
    }
    if (!Double.isNaN(quantity)) {
      return encoding
          .entry(code.longValue())
          .map(Encoding.Entry::label)
          .orElseGet(() -> encoding.unit().format(quantity));
    }
    return name()
        .or(() -> channels().map(set -> set.isEmpty() ? "none" : "channels " + set))
        .orElse(
            encoding.formula() == null
                ? code.toString()
                : "code " + encoding.codeText(code.longValue()));
  }

  /** Returns {@link #text} with the rest in brackets: {@code 650 kHz (KHZ_650, 0b010)}. */
  @Override
  public String toString() {
    String text = text();
    String rest =
        Stream.of(name().orElse(""), bits(), lacking)
            .filter(part -> !part.isEmpty() && !part.equals(text))
            .collect(Collectors.joining(", "));
    return rest.isEmpty() ? text : text + " (" + rest + ")";
  }
}
