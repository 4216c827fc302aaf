package dev.regsmith.cli.decode;

import dev.regsmith.cli.shell.Table;
import dev.regsmith.cli.shell.Terminal;
import dev.regsmith.cli.shell.Usage;
import dev.regsmith.cli.value.Meaning;
import dev.regsmith.generator.model.Behaviour;
import dev.regsmith.generator.model.Calculation;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.model.CodeTest;
import dev.regsmith.generator.model.Composite;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.number.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that an image means, as a table or as JSON. */
public final class Report {
  public static final Usage.Option JSON = Usage.Option.flag("--json", "Prints JSON, not a table.");

  final Image image;
  private final Calculation calculation;

  public Report(Image image, Calculation calculation) {
    this.image = image;
    this.calculation = calculation;
  }

  public void print(boolean json, Terminal terminal) {
    if (json) {
      terminal.print(ReportJson.of(this));
      return;
    }
    Table table = new Table();
    image.readings.forEach(reading -> register(table, reading));
    List<Meaning> composites = composites();
    if (!composites.isEmpty()) {
      table.row(Terminal.Style.HEADING, List.of("Composites and flags"));
    }
    table.print(terminal);
    Table joined = new Table();
    composites.forEach(meaning -> row(joined, meaning.item().path(), "", meaning));
    joined.print(terminal);
    advice()
        .forEach(
            advice ->
                terminal.print(
                    terminal.styled(Terminal.Style.WARNING, "advice not followed: " + advice)
                        + "\n"));
    image.notes.forEach(terminal::println);
  }

  private void register(Table table, Reading reading) {
    Placed placed = reading.placed();
    String head = Numbers.hex(placed.address()) + " " + placed.path();
    boolean empty = reading.known().signum() == 0;
    head += empty ? " was read; the trace does not hold the answer" : " = " + reading.hex();
    table.row(
        Terminal.Style.HEADING,
        List.of(head + (reading.way() == Reading.Way.WRITTEN ? " written" : "")));
    for (Item field : empty ? List.<Item>of() : fields(reading)) {
      String name = field.value().name();
      String bits = ((Field) field.value()).bits();
      meaning(reading, field)
          .ifPresentOrElse(
              meaning -> row(table, name, bits, meaning),
              () -> table.row(" ", name, bits, "?", "unknown"));
    }
  }

  private void row(Table table, String name, String bits, Meaning meaning) {
    Optional<Meaning> reset = otherReset(meaning);
    List<String> remarks = new ArrayList<>();
    String aside = meaning.name().filter(n -> !n.equals(meaning.text())).orElse(meaning.lacking());
    remarks.add(
        meaning.text().equals(meaning.bits())
            ? ""
            : meaning.text() + (aside.isEmpty() ? "" : " (" + aside + ")"));
    remarks.add(isFault(meaning) ? "FAULT" : "");
    remarks.add(reset.map(r -> "reset: " + r.text()).orElse(""));
    remarks.removeIf(String::isEmpty);
    Terminal.Style changed = reset.isPresent() ? Terminal.Style.CHANGED : null;
    table.row(
        isFault(meaning) || meaning.isReserved() ? Terminal.Style.ERROR : changed,
        List.of(
            reset.isPresent() ? "*" : " ", name, bits, meaning.bits(), String.join("; ", remarks)));
  }

  List<Item> fields(Reading reading) {
    return image.map.fields(reading.placed()).stream().filter(reading::carries).toList();
  }

  Optional<Meaning> meaning(Reading reading, Item field) {
    return reading
        .bits(field)
        .map(bits -> Meaning.of(field, field.value().encoding().code(bits), calculation));
  }

  /** Returns the value after reset, if that is known to be another. */
  Optional<Meaning> otherReset(Meaning meaning) {
    return meaning
        .item()
        .value()
        .defaultCode()
        .filter(code -> !code.equals(meaning.code()))
        .map(code -> Meaning.of(meaning.item(), code, calculation));
  }

  static boolean isFault(Meaning meaning) {
    return meaning.code().signum() != 0
        && meaning.item().value() instanceof Field field
        && field.behaviour().fault() != Behaviour.FaultKind.NONE;
  }

  List<Meaning> composites() {
    return image.map.items().stream()
        .filter(item -> item.value() instanceof Composite)
        .flatMap(item -> image.code(item).map(code -> Meaning.of(item, code, calculation)).stream())
        .toList();
  }

  /** Returns the advice that is certainly not followed. */
  List<String> advice() {
    return image.map.chip().advice().stream()
        .filter(
            advice ->
                image.proves(
                    CodeTest.of(advice.followed(), image.map, "", advice.expect().at()), false))
        .map(Chip.Advice::message)
        .toList();
  }
}
