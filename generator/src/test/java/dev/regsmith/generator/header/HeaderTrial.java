package dev.regsmith.generator.header;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.generator.model.Block;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Coding;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.Composite;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.model.Group;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.model.Value;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;

/**
 * A C program that prints every macro of some chips, and runs every accessor on random values; and
 * what arithmetic says that it must print.
 */
final class HeaderTrial {
  /** What a field's getter and setter must give for one value of its register and one code. */
  record Case(
      Register register,
      Field field,
      BigInteger raw,
      BigInteger got,
      BigInteger code,
      BigInteger set) {}

  private record Expected(String what, String text) {}

  private static final int ROUNDS = 12;
  private static final int CODE_SLOT = 500;

  final Map<ChipMap, List<Case>> cases = new LinkedHashMap<>();

  private final byte[][] pool = new byte[ROUNDS][1024];
  private final StringBuilder functions = new StringBuilder();
  private final StringBuilder calls = new StringBuilder();
  private final List<Expected> expected = new ArrayList<>();
  private List<Case> current;

  HeaderTrial(List<ChipMap> chips) {
    Random random = new Random(1);
    Arrays.fill(pool[1], (byte) -1);
    Arrays.stream(pool).skip(2).forEach(random::nextBytes);
    for (ChipMap map : chips) {
      current = new ArrayList<>();
      cases.put(map, current);
      String function = "trial" + cases.size();
      calls.append(function).append("();\n");
      functions.append("static void ").append(function).append("(void) {\n");
      chip(map);
      functions.append("}\n");
    }
  }

  void run(CProject project) throws Exception {
    StringJoiner rows = new StringJoiner("}, {", "static const uint8_t pool[][1024] = {{", "}};\n");
    Arrays.stream(pool)
        .forEach(row -> rows.add(HexFormat.ofDelimiter(",").withPrefix("0x").formatHex(row)));
    String start = Files.readString(Path.of(getClass().getResource("trial.c").toURI()));
    List<String> printed =
        project.run(rows + start + functions + "int main(void) {\n" + calls + "}");
    assertThat(printed).isNotEmpty().hasSameSizeAs(expected);
    for (int i = 0; i < printed.size(); i++) {
      assertThat(printed.get(i)).as(expected.get(i).what).isEqualTo(expected.get(i).text);
    }
  }

  private void chip(ChipMap map) {
    Chip chip = map.chip();
    NameStem names = NameStem.ofChip(chip.name());
    CHeaders.text(map, names);
    for (Register register : chip.top().registers()) {
      if (register.hasAddress()) {
        constant(names.member(register.name()).macro("_ADDRESS"), register.address().value());
      }
    }
    group(chip.top(), names);
    for (Block block : chip.blocks()) {
      NameStem stem = names.member(block.head().name());
      long[] indices = block.indices().stream().toArray();
      for (Register register : block.group().registers()) {
        for (int i = 0; i < indices.length; i++) {
          String macro = stem.member(register.name()).macro("_ADDRESS") + "(" + indices[i] + ")";
          constant(macro, block.addresses().get(i) + register.address().value());
        }
      }
      group(block.group(), stem);
    }
    for (Command command : chip.commands()) {
      NameStem stem = names.member(command.head().name());
      constant(stem.macro("_CODE"), command.code().value());
      layout(command.codeFields(), stem);
      layout(command.arguments(), stem.member("ARGUMENTS"));
      layout(command.result(), stem.member("RESULT"));
    }
  }

  private void group(Group group, NameStem owner) {
    group.registers().forEach(register -> layout(register, owner.member(register.name())));
    for (Composite composite : group.composites()) {
      if (composite.width() <= 64) {
        composite(composite, group, owner.member(composite.name()));
      }
    }
  }

  private void layout(Register register, NameStem owner) {
    for (Field field : register == null ? List.<Field>of() : register.named()) {
      NameStem stem = owner.field(field.name());
      constant(stem.macro("_SHIFT"), field.lsb());
      if (register.width() <= 64) {
        constant(stem.macro("_MASK"), field.mask().longValue());
      }
      if (field.width() <= 64) {
        field(register, field, stem);
      }
    }
  }

  private void field(Register register, Field field, NameStem stem) {
    codes(field, stem);
    String set = stem.function("_set") + "(r0, " + code(field) + ");";
    functions.append("EACH_ROUND { ").append(declare(register, 0));
    if (field.access().readable()) {
      functions.append("show(").append(stem.function("_get")).append("(r0));");
    }
    if (field.access().writable()) {
      functions.append(register.width() > 64 ? "" : "r0 = ").append(set).append(show(register, 0));
    }
    functions.append("}\n");
    for (byte[] row : pool) {
      BigInteger raw = value(row, register, 0);
      BigInteger bits = written(row, field);
      BigInteger got = meant(field, field.encoding().code(field.extract(raw)));
      BigInteger changed = replace(raw, field, bits);
      current.add(
          new Case(register, field, raw, got, meant(field, field.encoding().code(bits)), changed));
      if (field.access().readable()) {
        expect(stem.function("_get"), got.longValue());
      }
      if (field.access().writable()) {
        expect(stem.function("_set"), register, changed);
      }
    }
  }

  private void composite(Composite composite, Group group, NameStem stem) {
    codes(composite, stem);
    long[] indices =
        composite.indices() == null ? new long[0] : composite.indices().stream().toArray();
    for (int i = 0; i < indices.length; i++) {
      constant(stem.macro("_BIT") + "(" + indices[i] + ")", 1L << i);
    }
    List<String> names = composite.registers();
    List<Register> registers = new ArrayList<>();
    StringJoiner values = new StringJoiner(", ", "show(" + stem.function("_join") + "(", "));");
    StringJoiner places =
        new StringJoiner(", ", stem.function("_split") + "(", ");").add(code(composite));
    StringBuilder shown = new StringBuilder();
    functions.append("EACH_ROUND { ");
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Register register =
          group.registers().stream().filter(r -> r.name().equals(name)).findFirst().orElseThrow();
      registers.add(register);
      functions.append(declare(register, i));
      values.add("r" + i);
      places.add((register.width() > 64 ? "r" : "&r") + i);
      shown.append(show(register, i));
    }
    functions.append(composite.access().readable() ? values : "");
    functions.append(composite.access().writable() ? places.toString() + shown : "").append("}\n");
    for (byte[] row : pool) {
      BigInteger[] held = new BigInteger[names.size()];
      Arrays.setAll(held, i -> value(row, registers.get(i), i));
      if (composite.access().readable()) {
        BigInteger joined =
            composite.join(part -> part.field().extract(held[names.indexOf(part.register())]));
        expect(stem.function("_join"), meant(composite, joined).longValue());
      }
      BigInteger bits = written(row, composite);
      for (int p = composite.parts().size() - 1; p >= 0; p--) {
        Composite.Part part = composite.parts().get(p);
        int i = names.indexOf(part.register());
        held[i] = replace(held[i], part.field(), bits);
        bits = bits.shiftRight(part.field().width());
      }
      for (int i = 0; composite.access().writable() && i < held.length; i++) {
        expect(stem.function("_split"), registers.get(i), held[i]);
      }
    }
  }

  private void codes(Value value, NameStem stem) {
    value.defaultCode().ifPresent(code -> named(value, stem, "_AT_RESET", code));
    value
        .encoding()
        .byName()
        .forEach(
            (name, entries) ->
                named(
                    value,
                    stem.child(NameStem.Kind.CODE, name),
                    "",
                    BigInteger.valueOf(entries.get(0).code())));
  }

  private void named(Value value, NameStem stem, String ending, BigInteger code) {
    boolean raw = isBcd(value) && !code.toString(16).matches("\\d+");
    constant(
        stem.macro(raw ? ending + "_RAW" : ending), (raw ? code : meant(value, code)).longValue());
  }

  static boolean isBcd(Value value) {
    return value.encoding().coding() == Coding.BCD;
  }

  /** Returns a code as accessors give it; for BCD, the sum of its weighted digits. */
  private static BigInteger meant(Value value, BigInteger code) {
    return isBcd(value)
        ? BigInteger.valueOf(
            code.toString(16).chars().reduce(0, (sum, c) -> 10 * sum + Character.digit(c, 16)))
        : code;
  }

  /** Returns how many decimal numbers fit in a BCD value. */
  private static int numbers(Value value) {
    return Integer.parseInt(Field.ones(value.width()).toString(16).replace('f', '9')) + 1;
  }

  /** Returns the bits that a round's code must leave in a value. */
  private static BigInteger written(byte[] row, Value value) {
    BigInteger number = number(row, CODE_SLOT, value.width());
    return isBcd(value)
        ? new BigInteger(Integer.toString(number.intValue() % numbers(value)), 16)
        : number;
  }

  private static BigInteger replace(BigInteger raw, Field field, BigInteger bits) {
    return raw.andNot(field.mask()).or(bits.shiftLeft(field.lsb()).and(field.mask()));
  }

  private static String code(Value value) {
    String bits = "number(AT(" + CODE_SLOT + "), " + value.width() + ")";
    if (isBcd(value)) {
      return bits + " % " + numbers(value);
    }
    return value.encoding().signed() ? "extended(" + bits + ", " + value.width() + ")" : bits;
  }

  private static String declare(Register register, int i) {
    return register.width() > 64
        ? "uint8_t r%d[%d]; memcpy(r%1$d, AT(8 * %1$d), sizeof r%1$d);"
            .formatted(i, register.width() / 8)
        : "%s r%d = number(AT(8 * %2$d), %d);"
            .formatted(CNumbers.unsigned(register.width()), i, register.width());
  }

  private static String show(Register register, int i) {
    return (register.width() > 64 ? "show_bytes(r%d, sizeof r%1$d);" : "show(r%d);").formatted(i);
  }

  private static BigInteger number(byte[] row, int slot, int width) {
    return new BigInteger(1, row, slot % 512, 8).shiftRight(64 - width);
  }

  private static BigInteger value(byte[] row, Register register, int i) {
    if (register.width() <= 64) {
      return number(row, 8 * i, register.width());
    }
    int start = 8 * i % 512;
    return new BigInteger(
        1, ordered(Arrays.copyOfRange(row, start, start + register.width() / 8), register));
  }

  private static byte[] ordered(byte[] bytes, Register register) {
    byte[] ordered = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      ordered[i] = bytes[register.littleEndian() ? bytes.length - 1 - i : i];
    }
    return ordered;
  }

  private void constant(String macro, long value) {
    functions.append("show(").append(macro).append(");\n");
    expect(macro, value);
  }

  private void expect(String what, long value) {
    expected.add(new Expected(what, Long.toUnsignedString(value)));
  }

  private void expect(String what, Register register, BigInteger value) {
    if (register.width() <= 64) {
      expect(what, value.longValue());
    } else {
      byte[] bytes =
          HexFormat.of().parseHex(value.setBit(register.width()).toString(16).substring(1));
      expected.add(new Expected(what, HexFormat.of().formatHex(ordered(bytes, register))));
    }
  }
}
