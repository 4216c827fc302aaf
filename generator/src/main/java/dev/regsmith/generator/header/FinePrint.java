package dev.regsmith.generator.header;

import dev.regsmith.generator.model.Access;
import dev.regsmith.generator.model.Block;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Coding;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.CommandSettings;
import dev.regsmith.generator.model.Composite;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.model.Given;
import dev.regsmith.generator.model.Recovery;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.model.Value;
import dev.regsmith.generator.number.Numbers;
import java.util.List;
import java.util.stream.Collectors;

/** The comments on the parts of a map: the rules that a Java driver obeys, and C code must. */
final class FinePrint {
  private static final String UNCHECKED = "It goes without the checksum.";

  private FinePrint() {}

  static List<String> of(Block block) {
    return new Sentences("=== Block " + block.head().name() + " ===", block.head())
        .add("The index n of a copy is one of " + block.indices() + ".")
        .paragraphs();
  }

  static List<String> of(ChipMap map, Command command) {
    Sentences text =
        new Sentences("=== Command " + command.name() + " ===", command.head())
            .addIf(command.codeWidth() > 8, "The code goes high byte first.")
            .addIf(command.codeFields() != null, "Set the fields that follow in the code itself.")
            .addIf(command.resets(), "It resets the chip.")
            .addIf(!command.checked(), UNCHECKED)
            .addIf(command.unacknowledged(), "The chip obeys it without acknowledging.")
            .addIf(command.duplex(), "The result comes back during the clocks that send it.");
    CommandSettings.sentences(map, command).forEach(text::add);
    if (command.takes() != null) {
      String usual = command.typically() == null ? "" : ", typically " + command.typically().text();
      text.add("It takes up to " + command.takes().text() + usual + ".")
          .add(
              command.result() == null
                  ? "Send nothing meanwhile."
                  : "Then fetch the result by a plain read.");
    }
    return text.paragraphs();
  }

  /** Describes a register or a command's payload, given a first fact, which may be empty. */
  static List<String> of(Register register, String first) {
    String title = "=== " + register.name() + access(register.access()) + " ===";
    Sentences text =
        new Sentences(title, register.head())
            .add(first)
            .addIf(
                register.width() > 8,
                register.littleEndian() ? "Low byte first." : "High byte first.")
            .addIf(register.span() > 1, "It takes one address for each byte.")
            .addIf(register.page() != null, "Select its page first.")
            .addIf(register.fifo(), "A FIFO: any number of entries pass through this one address.")
            .addIf(register.when() != null, "It is there only while " + register.condition() + ".")
            .addIf(!register.checked(), UNCHECKED);
    if (register.overlays() != null) {
      text.add("It shares the address of " + register.overlays().value() + ".");
    }
    if (register.erase() != null) {
      text.add(
          "Before every write, write "
              + Numbers.hex(register.erase().value())
              + " and let that settle.");
    }
    String others =
        register.alsoWrites().stream().map(Given::value).collect(Collectors.joining(", "));
    text.addIf(!others.isEmpty(), "A write here also lands in " + others + ".");
    for (Field field : register.fields()) {
      if (field.reserved() && field.initial() != null && field.initial().value().signum() != 0) {
        text.add(
            "The default of reserved "
                + bits(field)
                + " is "
                + Numbers.hex(field.initial().value())
                + ".");
      }
    }
    return text.paragraphs();
  }

  private static String bits(Field field) {
    return (field.width() == 1 ? "bit " : "bits ") + field.bits();
  }

  static List<String> of(Register register, Field field) {
    Sentences text =
        new Sentences(
            field.name() + ", " + bits(field) + access(field.access()) + ".", field.head());
    codes(field, text);
    field.behaviour().sentences().forEach(text::add);
    text.addIf(
        field.access() == Access.WO && register.access().readable() && !register.strobes(field),
        "A read does not return it, so set it in every write.");
    if (field.guard() != null) {
      text.add("Change it only while " + field.guard().text() + ".");
    }
    if (field.commit() != null) {
      text.add("It takes effect when " + field.commit().value() + " is written.");
    }
    recovery(field, text);
    return text.paragraphs();
  }

  static List<String> of(Composite composite) {
    String parts =
        composite.parts().stream().map(Composite.Part::path).collect(Collectors.joining(", "));
    Sentences text =
        new Sentences(
                "=== " + composite.name() + access(composite.access()) + " ===", composite.head())
            .add("Made of " + parts + ", most significant first.")
            .addIf(
                composite.indices() != null, "One flag for each n of " + composite.indices() + ".")
            .addIf(
                composite.commit() != null,
                "It takes effect when "
                    + composite.commit()
                    + " is written; always write that, and last.")
            .addIf(
                !composite.readOrder().isEmpty(),
                "Read " + String.join(", then ", composite.readOrder()) + ".");
    codes(composite, text);
    recovery(composite, text);
    return text.paragraphs();
  }

  /** Returns the remark on the codes that share a name; nothing if the name says it all. */
  static String of(List<Encoding.Entry> entries) {
    Encoding.Entry first = entries.get(0);
    String others =
        entries.stream()
            .skip(1)
            .map(entry -> Long.toString(entry.code()))
            .collect(Collectors.joining(", "));
    String label = first.label().equals(first.name()) ? "" : first.label() + ". ";
    return label + first.summary() + (others.isEmpty() ? "" : " Also read as code " + others + ".");
  }

  private static void codes(Value value, Sentences text) {
    Encoding encoding = value.encoding();
    text.addIf(encoding.signed(), "Two's complement.")
        .addIf(
            encoding.coding() == Coding.BCD,
            "The bits are BCD. Here a code is the decimal number that they spell.")
        .addIf(
            encoding.coding() == Coding.LINEAR11,
            "LINEAR11, which the accessors leave raw: 5 bits of exponent above 11 of mantissa, both"
                + " two's complement. In the formula, code is mantissa * 2^exponent.");
    if (encoding.formula() != null && !encoding.isDecimal()) {
      String scope = encoding.entries().isEmpty() ? "A code" : "A code without a name";
      text.add(scope + " stands for " + encoding.formula().text() + ".");
    }
    if (encoding.coding() == Coding.BCD) {
      text.add("The valid numbers are " + encoding.decimals() + ".");
    } else {
      encoding.valid().ifPresent(valid -> text.add("Codes other than " + valid + " are reserved."));
    }
    text.addIf(value.width() > CNumbers.WIDEST, "No C integer holds it, so it has no accessors.");
  }

  private static void recovery(Value value, Sentences text) {
    Recovery recovery = value.recovery();
    if (recovery == null) {
      return;
    }
    String restart =
        recovery.restart() == null ? "" : ", or " + recovery.restart().value() + " goes to 0";
    String outcome =
        recovery.staysOff() == Recovery.StaysOff.NOTHING
            ? "the chip recovers by itself"
            : "the "
                + recovery.staysOff().keyword()
                + " stays off until power or the enable pin is cycled"
                + restart;
    String reads =
        recovery.readsToClear() > 1
            ? "; the flag takes " + recovery.readsToClear() + " reads to clear"
            : "";
    String when = recovery.when() == null ? "" : " while " + recovery.when().text();
    text.add("After the fault" + when + ", " + outcome + reads + ".")
        .addIf(recovery.when() != null, "Otherwise it recovers by itself.");
  }

  private static String access(Access access) {
    return access == Access.RW ? "" : access == Access.RO ? ", read-only" : ", write-only";
  }
}
