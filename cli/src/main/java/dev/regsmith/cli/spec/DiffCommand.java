package dev.regsmith.cli.spec;

import dev.regsmith.cli.shell.Arguments;
import dev.regsmith.cli.shell.Command;
import dev.regsmith.cli.shell.Failure;
import dev.regsmith.cli.shell.Terminal;
import dev.regsmith.cli.shell.Usage;
import dev.regsmith.generator.diff.Difference;
import dev.regsmith.generator.diff.Differences;
import dev.regsmith.generator.model.ChipMap;
import java.util.List;

/** Compares two specs. */
public final class DiffCommand implements Command {
  private static final Usage.Option FAIL =
      Usage.Option.flag("--fail-on-breaking", "Exits with 1 if a change would break a caller.");

  @Override
  public Usage usage() {
    return new Usage(
        "Lists what differs between two specs, and what would break a caller.",
        List.of(Specs.ONE, Usage.Operand.one("SPEC", "The other chip, or the newer revision.")),
        List.of(FAIL),
        "mpq3367a mp3364\nold/chip.yaml chip.yaml --fail-on-breaking");
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) {
    // A spec that is named twice is loaded once.
    List<ChipMap> chips = Specs.all(arguments, terminal);
    List<Difference> differences = Differences.between(chips.get(0), chips.get(chips.size() - 1));
    Differences.text(differences).lines().forEach(terminal::println);
    if (arguments.has(FAIL) && differences.stream().anyMatch(Difference::breaks)) {
      throw new Failure("these changes would break a caller", "");
    }
  }
}
