package dev.regsmith.generator.diff;

import dev.regsmith.generator.diff.Difference.Kind;
import dev.regsmith.generator.formula.Unit;
import dev.regsmith.generator.model.Block;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.Equation;
import dev.regsmith.generator.model.Formula;
import dev.regsmith.generator.model.Parameter;
import dev.regsmith.generator.model.PinStrap;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.model.Wiring;
import dev.regsmith.generator.number.Numbers;
import dev.regsmith.runtime.engine.Require;
import dev.regsmith.runtime.engine.Strap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists what is compared of a chip's bus, blocks, commands and design equations. */
final class Outline {
  static final String BUS = "bus";
  static final String PARAMETERS = "parameters.";
  static final String EQUATIONS = "equations.";
  static final String STRAPS = "straps.";

  private Outline() {}

  static List<Subject> of(Chip chip) {
    List<Subject> all = new ArrayList<>(List.of(bus(chip.bus())));
    all.addAll(RegisterOutline.group(chip.top(), ""));
    chip.blocks().forEach(block -> all.add(block(block)));
    chip.commands().forEach(command -> all.add(command(command)));
    for (Parameter parameter : chip.parameters()) {
      all.add(
          new Subject(Kind.DESIGN, "parameter", PARAMETERS, parameter.head().name(), "")
              .fact("unit", parameter.unit().symbol(), Subject.ANY)
              .fact("limits", parameter.bounds().describe(parameter.unit())));
    }
    chip.equations().forEach(equation -> all.add(equation(equation)));
    chip.straps().forEach(strap -> all.add(strap(strap)));
    for (Chip.Advice advice : chip.advice()) {
      all.add(
          new Subject(Kind.BEHAVIOUR, "advice", "advice.", advice.head().name(), "")
              .fact("when", text(advice.when()))
              .fact("expect", advice.expect().text()));
    }
    for (Unit unit : chip.units().declared()) {
      all.add(
          new Subject(Kind.DESIGN, "unit", "units.", unit.symbol(), "")
              .fact("size", Require.format(unit.factor(), "") + " of " + unit.dimension()));
    }
    return all;
  }

  static String role(Register payload) {
    return payload.access().writable() ? "arguments" : "result";
  }

  static String text(@Nullable Formula formula) {
    return formula == null ? "" : formula.text();
  }

  static String time(double seconds) {
    return seconds == 0 ? "" : Require.format(seconds * 1e6, "µs");
  }

  private static Subject bus(Wiring bus) {
    Subject subject =
        new Subject(Kind.BUS, BUS, "", BUS, "")
            .fact("address-width", bus.addressWidth())
            .fact("auto-increment", bus.autoIncrement())
            .fact("power-up", time(bus.powerUp()))
            .fact("page-selector", bus.pageSelector() == null ? "" : bus.pageSelector().value());
    Wiring.I2c i2c = bus.i2c();
    Wiring.Spi spi = bus.spi();
    Predicate<Member> onSpi = member -> member.parameters().contains("SpiBus");
    subject.fact("i2c", i2c == null ? "" : "supported", onSpi.negate());
    if (i2c != null) {
      String addresses =
          i2c.addresses().stream()
              .sorted(Comparator.comparingInt(Wiring.Address::value))
              .map(address -> (address.name() + " " + Numbers.hex(address.value())).strip())
              .collect(Collectors.joining(", "));
      subject
          .fact("i2c addresses", addresses, onSpi.negate())
          .fact("i2c max-clock", clock(i2c.maxClock()))
          .fact("i2c burst-bit", bit(i2c.burstFlag()));
    }
    subject.fact("spi", spi == null ? "" : "supported", onSpi);
    if (spi != null) {
      subject
          .fact("spi mode", spi.mode().isPresent() ? spi.mode().getAsInt() : "")
          .fact("spi max-clock", clock(spi.maxClock()))
          .fact("spi read-bit", bit(spi.readFlag()))
          .fact("spi write-bit", bit(spi.writeFlag()))
          .fact("spi burst-bit", bit(spi.burstFlag()))
          .fact("spi address-shift", spi.addressShift() == 0 ? "" : spi.addressShift())
          .fact("spi dummy-bytes", spi.dummyBytes() == 0 ? "" : spi.dummyBytes());
    }
    return subject;
  }

  private static String clock(double hertz) {
    return hertz == 0 ? "" : Require.format(hertz / 1e3, "kHz");
  }

  private static String bit(long mask) {
    return mask == 0 ? "" : Integer.toString(Long.numberOfTrailingZeros(mask));
  }

  private static Subject block(Block block) {
    List<Long> starts = block.addresses();
    long step = starts.size() > 1 ? starts.get(1) - starts.get(0) : 0;
    boolean even =
        step != 0
            && IntStream.range(1, starts.size())
                .allMatch(i -> starts.get(i) - starts.get(i - 1) == step);
    String first = Numbers.hex(starts.get(0));
    Subject subject =
        new Subject(Kind.LAYOUT, "block", "", block.head().name() + "[]", first)
            .fact("index", block.indices())
            .fact(
                "address",
                even
                    ? first + " in steps of " + step
                    : starts.stream().map(Numbers::hex).collect(Collectors.joining(", ")));
    subject.children.addAll(RegisterOutline.group(block.group(), subject.path + "."));
    return subject;
  }

  private static Subject command(Command command) {
    String code = Numbers.hex(command.code().value());
    String roles = command.payloads().stream().map(Outline::role).collect(Collectors.joining(", "));
    Subject subject =
        new Subject(Kind.LAYOUT, "command", "", command.head().name(), code)
            .fact("code", code)
            .fact("code-width", command.codeWidth())
            .fact("data", roles, Subject.ANY);
    for (Register payload : command.payloads()) {
      Subject data = new Subject(Kind.LAYOUT, "data", subject.path + ".", role(payload), "");
      subject.children.add(RegisterOutline.content(data, payload));
    }
    return subject;
  }

  private static Subject equation(Equation equation) {
    String units =
        equation.formula().expr().inputs().stream()
            .map(input -> (input.name() + " " + input.unit().symbol()).strip())
            .collect(Collectors.joining(", "));
    return new Subject(Kind.DESIGN, "equation", EQUATIONS, equation.head().name(), "")
        .fact("formula", equation.formula().text(), Subject.ANY)
        .fact("arguments", units, Subject.ANY)
        .fact("unit", equation.unit().symbol(), Subject.ANY)
        .fact("limits", equation.bounds().describe(equation.unit()));
  }

  private static Subject strap(PinStrap strap) {
    String floating = strap.floating() == null ? "" : strap.floating().name();
    Subject subject =
        new Subject(Kind.DESIGN, "strap", STRAPS, strap.head().name(), "")
            .fact("equation", strap.equation().head().name(), Subject.ANY)
            .fact("resistor", strap.resistor().name(), Subject.ANY)
            .fact(
                "floating",
                floating,
                m -> floating.isEmpty() || m.mentions(floating) || m.mentions("floating"));
    for (PinStrap.Choice choice : strap.choices()) {
      String name = choice.head().name();
      subject.fact(
          "window " + name,
          window(choice.window(), strap.equation().unit().symbol()),
          member -> member.mentions(name));
    }
    return subject;
  }

  private static String window(Strap.Window window, String unit) {
    StringJoiner text = new StringJoiner(", ");
    if (Double.isFinite(window.low())) {
      text.add((window.lowIncluded() ? "min " : "above ") + Require.format(window.low(), unit));
    }
    if (Double.isFinite(window.high())) {
      text.add((window.highIncluded() ? "max " : "below ") + Require.format(window.high(), unit));
    }
    return text.toString();
  }
}
