package dev.regsmith.generator.read;

import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.formula.Unit;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Formula;
import dev.regsmith.generator.number.Numbers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reads what the codes of a field or composite mean. */
final class EncodingReader {
  private EncodingReader() {}

  static Encoding read(Entries entries, int width, Names names) {
    boolean signed = entries.flag("signed");
    if (!entries.has("formula") && entries.has("examples")) {
      throw needsFormula(entries, "examples");
    }
    if (!entries.has("enum") && !entries.has("range") && !entries.has("formula")) {
      if (entries.has("unit")) {
        throw needsFormula(entries, "unit");
      }
      return new Encoding(width, signed, List.of(), null, null, Unit.ONE, List.of());
    }
    if (width > Encoding.WIDEST_CODE) {
      throw new Refusal(
          Problem.CONFLICTING_KEYS,
          entries.at,
          entries.name + " is too wide for an enum, a range or a formula",
          "these apply to at most " + Encoding.WIDEST_CODE + " bits");
    }
    BiFunction<String, Location, Long> code =
        (text, at) -> code(text, at, entries.name, width, signed);
    EnumReader listed = entries.has("enum") ? new EnumReader(entries, code) : null;
    Unit unit =
        entries
            .unit()
            .or(() -> listed == null ? Optional.empty() : listed.firstUnit())
            .orElse(Unit.ONE);
    Formula formula =
        entries.has("formula") ? names.withCode().quantity(entries.require("formula"), unit) : null;
    return new Encoding(
        width,
        signed,
        listed == null ? List.of() : listed.entries(unit),
        entries.has("range") ? NumberSets.read(entries.require("range"), code) : null,
        formula,
        unit,
        ExampleReader.read(
            entries, unit, names.withCode(), node -> code.apply(node.scalar().text(), node.at())));
  }

  private static Refusal needsFormula(Entries entries, String key) {
    return new Refusal(
        Problem.MISSING_KEY,
        entries.at(key),
        entries.name + " has `" + key + "` but no `formula`",
        "add one, such as `formula: code * 1 mV`");
  }

  /** Reads a code of a value of up to 63 bits. */
  static long code(String text, Location at, String name, int width, boolean signed) {
    BigInteger number = Numbers.parse(text, width, at);
    BigInteger bits = Numbers.bits(number, text, width, signed);
    if (bits == null) {
      throw new Refusal(
          Problem.CODE_TOO_WIDE,
          at,
          "the code " + text.strip() + " does not fit the " + width + " bits of " + name,
          "a binary code needs exactly " + width + " digits, or a 0b before it");
    }
    return signed && bits.testBit(width - 1) ? bits.longValue() - (1L << width) : bits.longValue();
  }
}
