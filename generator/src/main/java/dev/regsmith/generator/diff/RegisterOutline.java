package dev.regsmith.generator.diff;

import dev.regsmith.generator.diff.Difference.Kind;
import dev.regsmith.generator.model.Behaviour;
import dev.regsmith.generator.model.Composite;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.model.Group;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.model.Words;
import dev.regsmith.generator.number.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Lists what is compared of registers, fields and composites. */
final class RegisterOutline {
  private static final String UNKNOWN = "unknown";

  private RegisterOutline() {}

  static List<Subject> group(Group group, String prefix) {
    List<Subject> subjects = new ArrayList<>();
    group.registers().forEach(register -> subjects.add(register(register, prefix)));
    group.composites().forEach(composite -> subjects.add(composite(composite, prefix)));
    return subjects;
  }

  private static Subject register(Register register, String prefix) {
    String address = Numbers.hex(register.address().value());
    String page = register.page() == null ? "" : register.page().value().toString();
    String where = (prefix.isEmpty() ? "" : "offset ") + address;
    Subject subject =
        new Subject(
                Kind.LAYOUT,
                "register",
                prefix,
                register.name(),
                page.isEmpty() ? where : where + " on page " + page)
            .fact(prefix.isEmpty() ? "address" : "offset", address)
            .fact("page", page)
            .fact("addresses taken", register.span())
            .fact("fifo", register.fifo(), Subject.ANY)
            .fact("overlays", register.overlays() == null ? "" : register.overlays().value())
            .fact(Kind.BEHAVIOUR, "when", register.condition(), Subject.HIDDEN)
            .fact(Kind.BEHAVIOUR, "access", register.access().keyword(), Subject.ANY);
    return content(subject, register);
  }

  /** Adds what a register has in common with the data of a command. */
  static Subject content(Subject subject, Register register) {
    BigInteger spare = Field.ones(register.width());
    for (Field field : register.named()) {
      spare = spare.andNot(field.mask());
      subject.children.add(field(field, subject.path + "."));
    }
    String order = register.littleEndian() ? "little" : "big";
    subject
        .fact("width", register.width(), Subject.ANY)
        .fact("byte-order", register.width() > 8 ? order : "");
    // Bit by bit they would be noise; a field that takes some over is reported as added.
    for (Field field : register.fields()) {
      if (field.reserved()) {
        spare = spare.andNot(field.mask());
        String initial = field.defaultCode().map(code -> code(code, field.width())).orElse(UNKNOWN);
        String value = field.access().keyword() + ", default " + initial;
        subject.fact(Kind.DEFAULT, "reserved bits " + field.bits(), value, Subject.HIDDEN);
      }
    }
    BigInteger rest = register.resetValue().and(spare);
    return subject.fact(
        Kind.DEFAULT,
        "bits set at reset outside any field",
        rest.signum() == 0 ? "" : Numbers.hex(rest),
        Subject.HIDDEN);
  }

  private static Subject field(Field field, String prefix) {
    Behaviour does = field.behaviour();
    Predicate<Member> fault = member -> member.owner().contains(".Fault");
    Predicate<Member> method = fault.negate().and(Member::gone);
    String where = (field.width() == 1 ? "bit " : "bits ") + field.bits();
    Subject subject =
        new Subject(Kind.LAYOUT, "field", prefix, field.name(), where)
            .fact("bits", field.bits(), Member::retyped);
    String initial = field.defaultCode().map(code -> code(code, field.width())).orElse(UNKNOWN);
    subject.fact(Kind.DEFAULT, "default", initial, Subject.HIDDEN);
    Kind side = Kind.BEHAVIOUR;
    return codes(subject, field.encoding())
        .fact(side, "access", field.access().keyword(), method)
        .fact(side, "fault", does.fault().name().toLowerCase(Locale.ROOT), fault)
        .fact(side, "on-read", does.readClears() ? "clear" : "", Subject.HIDDEN)
        .fact(side, "on-write", does.onWrite().keyword(), fault.negate())
        .fact(side, "self-clearing", does.selfClearing(), method)
        .fact(side, "resets", does.resets(), Subject.HIDDEN)
        .fact(side, "volatile", does.isVolatile(), Subject.HIDDEN)
        .fact(side, "identity", does.identity(), Subject.HIDDEN)
        .fact(side, "write-when", Outline.text(field.guard()), Subject.HIDDEN)
        .fact(side, "settle", Outline.time(does.settle()), Subject.HIDDEN);
  }

  private static Subject composite(Composite composite, String prefix) {
    String parts =
        composite.parts().stream().map(Composite.Part::path).collect(Collectors.joining(", "));
    String noun = composite.indices() == null ? "composite" : "set of flags";
    return codes(
        new Subject(Kind.LAYOUT, noun, prefix, composite.name(), "")
            .fact("parts", parts)
            .fact("width", composite.width(), Member::retyped)
            .fact("index", composite.indices())
            .fact(Kind.BEHAVIOUR, "access", composite.access().keyword(), Subject.ANY)
            .fact(Kind.BEHAVIOUR, "commit", composite.commit(), Subject.HIDDEN)
            .fact(
                Kind.BEHAVIOUR,
                "read-order",
                String.join(", ", composite.readOrder()),
                Subject.HIDDEN),
        composite.encoding());
  }

  private static Subject codes(Subject subject, Encoding encoding) {
    Kind side = Kind.CODES;
    Predicate<Member> inUnit = member -> member.mentions(encoding.unit().word());
    subject
        .fact(side, "type", encoding.kind().name().toLowerCase(Locale.ROOT), Subject.ANY)
        .fact(side, "signed", encoding.signed(), Member::retyped)
        .fact(side, "range", encoding.range(), Subject.HIDDEN)
        .fact(side, "formula", Outline.text(encoding.formula()), inUnit.and(Member::retyped))
        .fact(side, "unit", encoding.unit().symbol(), inUnit.and(Member::gone));
    subject.unlisted = encoding.kind() == Encoding.Kind.ENUM ? "reserved" : "unnamed";
    for (Encoding.Entry entry : encoding.entries()) {
      String meaning =
          entry.name()
              + (entry.hasValue() ? " (" + encoding.unit().format(entry.value()) + ")" : "");
      String key = Words.of(entry.name()).key();
      // The number is the key, so that a code stays itself in a field that grows.
      subject.facts.put(
          "code " + entry.code(),
          new Subject.Fact(
              side,
              "code " + code(BigInteger.valueOf(entry.code()), encoding.width()),
              meaning,
              member -> member.gone() && Words.of(member.name()).key().endsWith(key)));
    }
    return subject;
  }

  /** Returns a code as a datasheet would print it. */
  private static String code(BigInteger code, int width) {
    if (code.signum() < 0) {
      return code.toString();
    }
    return width > 4 ? Numbers.hex(code) : code.setBit(width).toString(2).substring(1);
  }
}
