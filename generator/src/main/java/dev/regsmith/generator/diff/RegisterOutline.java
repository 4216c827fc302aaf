package dev.regsmith.generator.diff;

import dev.regsmith.generator.diff.Difference.Kind;
import dev.regsmith.generator.model.Behaviour;
import dev.regsmith.generator.model.Coding;
import dev.regsmith.generator.model.Composite;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.model.Given;
import dev.regsmith.generator.model.Group;
import dev.regsmith.generator.model.Recovery;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.model.Words;
import dev.regsmith.generator.number.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists what is compared of registers, fields and composites. */
final class RegisterOutline {
  private static final String UNKNOWN = "unknown";

  private RegisterOutline() {}

  static List<ComparedPart> group(Group group, String prefix) {
    List<ComparedPart> outline = new ArrayList<>();
    group.registers().forEach(register -> outline.add(register(register, prefix)));
    group.composites().forEach(composite -> outline.add(composite(composite, prefix)));
    return outline;
  }

  private static ComparedPart register(Register register, String prefix) {
    String address = register.hasAddress() ? Numbers.hex(register.address().value()) : "";
    String page = register.page() == null ? "" : register.page().value().toString();
    String where = (prefix.isEmpty() ? "" : "offset ") + address;
    ComparedPart part =
        new ComparedPart(
                Kind.LAYOUT,
                "register",
                prefix,
                register.name(),
                page.isEmpty() ? where : where + " on page " + page)
            .fact(prefix.isEmpty() ? "address" : "offset", address)
            .fact("page", page)
            .fact("addresses taken", register.span())
            .fact(Kind.BUS, "checksum", register.checked(), ComparedPart.HIDDEN)
            .fact(Kind.BEHAVIOUR, "erase", hex(register.erase()), ComparedPart.HIDDEN)
            .fact("fifo", register.fifo(), ComparedPart.ANY)
            .fact("overlays", register.overlays() == null ? "" : register.overlays().value())
            .fact(Kind.BEHAVIOUR, "when", register.condition(), ComparedPart.HIDDEN)
            .fact(Kind.BEHAVIOUR, "access", register.access().keyword(), ComparedPart.ANY);
    return content(part, register);
  }

  /** Adds what a register has in common with the data of a command. */
  static ComparedPart content(ComparedPart part, Register register) {
    BigInteger spare = Field.ones(register.width());
    for (Field field : register.named()) {
      spare = spare.andNot(field.mask());
      part.children.add(field(field, part.path + "."));
    }
    String order = register.littleEndian() ? "little" : "big";
    part.fact("width", register.width(), ComparedPart.ANY)
        .fact("byte-order", register.width() > 8 ? order : "")
        .fact(Kind.DEFAULT, "simulated", hex(register.simulated()), ComparedPart.HIDDEN)
        .fact(
            Kind.BEHAVIOUR,
            "also-writes",
            register.alsoWrites().stream()
                .map(Given::value)
                .sorted()
                .collect(Collectors.joining(", ")),
            ComparedPart.HIDDEN);
    // Bit by bit they would be noise; a field that takes some over is reported as added.
    for (Field field : register.fields()) {
      if (field.reserved()) {
        spare = spare.andNot(field.mask());
        String initial = field.defaultCode().map(code -> code(code, field.width())).orElse(UNKNOWN);
        String value = field.access().keyword() + ", default " + initial;
        part.fact(Kind.DEFAULT, "reserved bits " + field.bits(), value, ComparedPart.HIDDEN);
      }
    }
    BigInteger rest = register.resetValue().and(spare);
    return part.fact(
        Kind.DEFAULT,
        "bits set at reset outside any field",
        rest.signum() == 0 ? "" : Numbers.hex(rest),
        ComparedPart.HIDDEN);
  }

  private static ComparedPart field(Field field, String prefix) {
    Behaviour does = field.behaviour();
    Predicate<JavaMember> fault = member -> member.owner().contains(".Fault");
    Predicate<JavaMember> method = fault.negate().and(JavaMember::gone);
    String where = (field.width() == 1 ? "bit " : "bits ") + field.bits();
    ComparedPart part =
        new ComparedPart(Kind.LAYOUT, "field", prefix, field.name(), where)
            .fact("bits", field.bits(), JavaMember::retyped);
    String initial = field.defaultCode().map(code -> code(code, field.width())).orElse(UNKNOWN);
    part.fact(Kind.DEFAULT, "default", initial, ComparedPart.HIDDEN)
        .fact(Kind.DEFAULT, "simulated", hex(field.simulated()), ComparedPart.HIDDEN);
    Kind side = Kind.BEHAVIOUR;
    return codes(part, field.encoding())
        .fact(side, "access", field.access().keyword(), method)
        .fact(side, "fault", does.fault().name().toLowerCase(Locale.ROOT), fault)
        .fact(side, "on-read", does.readClears() ? "clear" : "", ComparedPart.HIDDEN)
        .fact(side, "on-write", does.onWrite().keyword(), fault.negate())
        .fact(side, "self-clearing", does.selfClearing(), method)
        .fact(side, "trigger", does.trigger().isPresent() ? does.trigger().getAsLong() : "", method)
        .fact(
            side,
            "resets",
            does.resetCode().isPresent()
                ? Numbers.hex(does.resetCode().getAsLong())
                : does.resets(),
            method)
        .fact(side, "constant", does.constant(), ComparedPart.HIDDEN)
        .fact(side, "setting", does.setting(), method)
        .fact(side, "setting codes", Objects.toString(does.lasting(), ""), ComparedPart.HIDDEN)
        .fact(side, "write-last", does.writeLast(), ComparedPart.HIDDEN)
        .fact(
            side,
            "commit",
            field.commit() == null ? "" : field.commit().value(),
            ComparedPart.HIDDEN)
        .fact(side, "recovery", recovery(field.recovery()), ComparedPart.HIDDEN)
        .fact(side, "volatile", does.isVolatile(), ComparedPart.HIDDEN)
        .fact(side, "identity", does.identity(), ComparedPart.HIDDEN)
        .fact(side, "write-when", Outline.text(field.guard()), ComparedPart.HIDDEN)
        .fact(side, "settle", Outline.time(does.settle()), ComparedPart.HIDDEN);
  }

  private static ComparedPart composite(Composite composite, String prefix) {
    String parts =
        composite.parts().stream().map(Composite.Part::path).collect(Collectors.joining(", "));
    String noun = composite.indices() == null ? "composite" : "set of flags";
    return codes(
        new ComparedPart(Kind.LAYOUT, noun, prefix, composite.name(), "")
            .fact("parts", parts)
            .fact("width", composite.width(), JavaMember::retyped)
            .fact("index", composite.indices())
            .fact(Kind.BEHAVIOUR, "access", composite.access().keyword(), ComparedPart.ANY)
            .fact(Kind.BEHAVIOUR, "commit", composite.commit(), ComparedPart.HIDDEN)
            .fact(Kind.BEHAVIOUR, "recovery", recovery(composite.recovery()), ComparedPart.HIDDEN)
            .fact(
                Kind.BEHAVIOUR,
                "read-order",
                String.join(", ", composite.readOrder()),
                ComparedPart.HIDDEN),
        composite.encoding());
  }

  private static ComparedPart codes(ComparedPart part, Encoding encoding) {
    Kind side = Kind.CODES;
    Predicate<JavaMember> inUnit = member -> member.mentions(encoding.unit().word());
    part.fact(
            side,
            "type",
            (encoding.isDecimal() ? Encoding.Kind.NUMBER : encoding.kind())
                .name()
                .toLowerCase(Locale.ROOT),
            ComparedPart.ANY)
        .fact(side, "encoding", encoding.coding().keyword(), ComparedPart.ANY)
        .fact(side, "signed", encoding.signed(), JavaMember::retyped)
        .fact(
            side,
            "range",
            encoding.coding() == Coding.BCD ? encoding.decimals() : encoding.range(),
            ComparedPart.HIDDEN)
        .fact(
            side,
            "formula",
            encoding.madeUp() ? "" : Outline.text(encoding.formula()),
            inUnit.and(JavaMember::retyped))
        .fact(side, "unit", encoding.unit().symbol(), inUnit.and(JavaMember::gone));
    part.unlisted = encoding.kind() == Encoding.Kind.ENUM ? "reserved" : "unnamed";
    for (Encoding.Entry entry : encoding.entries()) {
      String meaning =
          entry.name()
              + (entry.hasValue() ? " (" + encoding.unit().format(entry.value()) + ")" : "");
      String key = Words.of(entry.name()).key();
      // The number is the key, so that a code stays itself in a field that grows.
      part.facts.put(
          "code " + entry.code(),
          new ComparedPart.Fact(
              side,
              "code " + code(BigInteger.valueOf(entry.code()), encoding.width()),
              meaning,
              member -> member.gone() && Words.of(member.name()).key().endsWith(key)));
    }
    return part;
  }

  private static String hex(@Nullable Given<BigInteger> bits) {
    return bits == null ? "" : Numbers.hex(bits.value());
  }

  private static String recovery(@Nullable Recovery recovery) {
    if (recovery == null) {
      return UNKNOWN;
    }
    return recovery.staysOff().keyword()
        + " stays off"
        + (recovery.when() == null ? "" : " when " + recovery.when().text())
        + (recovery.restart() == null ? "" : ", restart " + recovery.restart().value())
        + (recovery.readsToClear() == 1 ? "" : ", " + recovery.readsToClear() + " reads to clear");
  }

  /** Returns a code as a datasheet would print it. */
  private static String code(BigInteger code, int width) {
    if (code.signum() < 0) {
      return code.toString();
    }
    return width > 4 ? Numbers.hex(code) : code.setBit(width).toString(2).substring(1);
  }
}
