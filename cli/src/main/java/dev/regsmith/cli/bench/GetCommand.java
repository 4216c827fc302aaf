package dev.regsmith.cli.bench;

import dev.regsmith.cli.decode.Image;
import dev.regsmith.cli.decode.Report;
import dev.regsmith.cli.shell.Arguments;
import dev.regsmith.cli.shell.Command;
import dev.regsmith.cli.shell.Failure;
import dev.regsmith.cli.shell.Terminal;
import dev.regsmith.cli.shell.Usage;
import dev.regsmith.cli.shell.Word;
import dev.regsmith.cli.spec.Specs;
import dev.regsmith.cli.value.Board;
import dev.regsmith.cli.value.Meaning;
import dev.regsmith.cli.value.Names;
import dev.regsmith.cli.value.Target;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.model.Calculation;
import dev.regsmith.generator.model.ChipMap;
import java.util.List;

/** Reads values from a chip. */
public record GetCommand(Adapters adapters) implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "Reads fields, composites, flags or registers from a chip.",
        List.of(
            Specs.ONE,
            Usage.Operand.some("NAME", "What to read; or a board parameter as NAME=VALUE.")),
        Bench.options(),
        "mp3372 ISET FS --bus /dev/i2c-1 --address 0x28\nmpq3326a R_ISET=24kohm 'CHANNEL[3].ICH' --bus sim");
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) {
    ChipMap map = Specs.first(arguments, terminal);
    Board board = Board.of(map.chip(), arguments.rest());
    if (board.others().isEmpty()) {
      throw Failure.usage("there is nothing to read", "name a field, a composite or a register");
    }
    List<Target> targets = board.others().stream().map(name -> readable(map, name)).toList();
    new Bench(map, arguments, terminal)
        .use(
            adapters,
            engine -> {
              Probe probe = new Probe(map, engine);
              Calculation calculation = board.calculation(map, probe::code);
              for (int i = 0; i < targets.size(); i++) {
                String start = board.others().get(i).text() + " = ";
                if (targets.get(i) instanceof Target.OfItem value) {
                  terminal.println(
                      start
                          + Meaning.of(
                              value.item(), probe.code(value.item()).orElseThrow(), calculation));
                } else if (targets.get(i) instanceof Target.OfFlag flag) {
                  terminal.println(start + (probe.flag(flag) ? 1 : 0));
                } else if (targets.get(i) instanceof Target.OfRegister register) {
                  Image image = new Image(map);
                  image.add(probe.read(register.placed()));
                  new Report(image, calculation).print(false, terminal);
                }
              }
            });
  }

  private static Target readable(ChipMap map, Word name) {
    if (name.isAssignment()) {
      throw name.refuse(
          Problem.UNKNOWN_NAME,
          name.name().text() + " is not a board parameter, so it takes no value here",
          "`set` changes the chip");
    }
    Target target = Names.target(map, name);
    if (!target.access().readable()) {
      throw name.refuse(
          Problem.BAD_VALUE, name.text() + " is write-only", "the chip cannot tell its value");
    }
    return target;
  }
}
