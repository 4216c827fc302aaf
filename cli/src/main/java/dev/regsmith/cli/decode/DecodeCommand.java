package dev.regsmith.cli.decode;

import dev.regsmith.cli.shell.Arguments;
import dev.regsmith.cli.shell.Command;
import dev.regsmith.cli.shell.Failure;
import dev.regsmith.cli.shell.Terminal;
import dev.regsmith.cli.shell.Usage;
import dev.regsmith.cli.shell.Word;
import dev.regsmith.cli.spec.Specs;
import dev.regsmith.cli.value.Board;
import dev.regsmith.cli.value.BusAddress;
import dev.regsmith.cli.value.Names;
import dev.regsmith.cli.value.Setting;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.diagnostic.Source;
import dev.regsmith.generator.diagnostic.Spelling;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.model.CodeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Explains register values that come from arguments or from a file. */
public final class DecodeCommand implements Command {
  private static final Usage.Option DUMP =
      new Usage.Option(
          "--dump", "FILE", false, "Output of i2cdump or of --trace; - is standard input.");
  private static final Usage.Option ADDRESS =
      new Usage.Option("--address", "ADDRESS", false, "The chip to follow in a trace of several.");

  @Override
  public Usage usage() {
    return new Usage(
        "Explains register values, i2cdump output or a trace.",
        List.of(
            Specs.ONE,
            Usage.Operand.any(
                "VALUE", "REGISTER=VALUE, ADDRESS=VALUE, a transfer, or a board parameter.")),
        List.of(DUMP, ADDRESS, Report.JSON),
        "mp3372 0x01=0x02CA\nmp3372 w3@0x28 0x00 0xff 0x4e\nmpq3326a R_ISET=24kohm --dump board.txt --json");
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) {
    ChipMap map = Specs.first(arguments, terminal);
    Board board = Board.of(map.chip(), arguments.rest());
    if (board.others().isEmpty() && !arguments.has(DUMP)) {
      throw Failure.usage(
          "there is nothing to decode", "give values such as 0x01=0x02CA, or --dump FILE");
    }
    List<Word> values = board.others().stream().filter(Word::isAssignment).toList();
    Image context = typed(map, values, new Image(map));
    Image image = typed(map, values, context);
    TraceLines trace = new TraceLines();
    Word rest =
        Word.of(
            board.others().stream()
                .filter(word -> !word.isAssignment())
                .map(Word::text)
                .collect(Collectors.joining(" ")));
    if (!rest.text().isEmpty() && !trace.accept(rest)) {
      throw rest.refuse(
          Problem.BAD_VALUE,
          "this is neither REGISTER=VALUE nor a transfer",
          "a file goes after --dump");
    }
    arguments.find(DUMP).ifPresent(file -> read(terminal.read(file), image, trace, terminal));
    Replay.addTo(
        image,
        trace.transfers(),
        arguments.find(ADDRESS).map(text -> BusAddress.parse(map.chip(), text)));
    if (image.readings.isEmpty() && image.notes.isEmpty()) {
      throw new Failure("nothing here is at the address of a register of " + map.chip().name(), "");
    }
    new Report(image, board.calculation(map, image::code))
        .print(arguments.has(Report.JSON), terminal);
  }

  private static Image typed(ChipMap map, List<Word> values, Image context) {
    Image image = new Image(map);
    Placement placement = new Placement(image, context);
    for (Word word : values) {
      for (Placed placed : registers(map, word.name(), placement)) {
        image.add(Reading.whole(placed, Setting.whole(placed, word.value()), Reading.Way.TYPED));
      }
    }
    return image;
  }

  private static List<Placed> registers(ChipMap map, Word name, Placement placement) {
    Optional<Placed> named = map.register(name.text());
    if (named.isPresent()) {
      return List.of(named.get());
    }
    if (!Names.isNumber(name)) {
      throw name.refuse(
          Problem.UNKNOWN_NAME,
          map.chip().name() + " has no register `" + name.text() + "`",
          map.find(name.text()).isEmpty()
              ? Spelling.hint(name.text(), map.registers().stream().map(Placed::path).toList())
              : "`calc` explains the code of a single field");
    }
    List<Placed> all = Names.at(map, name);
    List<Placed> shown =
        placement.candidates(all.get(0).address(), Reading.Way.TYPED).stream()
            .filter(p -> p.address() == all.get(0).address())
            .toList();
    return shown.isEmpty() ? all : shown;
  }

  private static void read(Source source, Image image, TraceLines trace, Terminal terminal) {
    DumpRows rows = new DumpRows();
    List<Word> lines = Tokens.lines(source);
    List<Word> skipped = new ArrayList<>();
    for (Word line : lines) {
      if (!rows.accept(line) && !DumpRows.isHeader(line) && !trace.accept(line)) {
        skipped.add(line);
      }
    }
    if (rows.isEmpty() && trace.transfers().isEmpty()) {
      throw new Refusal(
          Problem.BAD_VALUE,
          source.at(0, 0),
          "the file has no row of i2cdump and no transfer",
          "expected lines such as `00: 86 28 00 27` or `w2@0x38 0x00 0x86`");
    }
    if (!skipped.isEmpty()) {
      terminal.note(
          "skipped what is neither a row nor a transfer: "
              + source.name()
              + (skipped.size() == 1 ? ", line " : ", lines ")
              + CodeSet.of(skipped.stream().mapToLong(line -> line.at().line())));
    }
    rows.addTo(image);
  }
}
