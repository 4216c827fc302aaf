package dev.regsmith.cli.bench;

import dev.regsmith.cli.decode.Report;
import dev.regsmith.cli.shell.Arguments;
import dev.regsmith.cli.shell.Failure;
import dev.regsmith.cli.shell.Terminal;
import dev.regsmith.cli.shell.Usage;
import dev.regsmith.cli.value.BusAddress;
import dev.regsmith.generator.describe.Description;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Fault;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.model.Wiring;
import dev.regsmith.generator.number.Numbers;
import dev.regsmith.runtime.Bus;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.engine.Engine;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import dev.regsmith.runtime.sim.SimulatedSpiBus;
import dev.regsmith.runtime.sim.Simulator;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Connects an engine to the bus that the options name, and tells of the faults that it saw. */
final class Bench {
  static final Usage.Option BUS =
      new Usage.Option(
          "--bus",
          "BUS",
          true,
          "A device such as /dev/i2c-1, or sim for a simulated chip at reset.");
  static final Usage.Option ADDRESS =
      new Usage.Option(
          "--address", "ADDRESS", false, "The chip's 7-bit address, or the spec's name for it.");
  static final Usage.Option FORCE =
      Usage.Option.flag(
          "--force", "Allows an address that a kernel driver owns, or that the spec lacks.");
  static final Usage.Option TRACE =
      Usage.Option.flag("--trace", "Prints each transfer in i2ctransfer's notation.");
  static final Usage.Option DRY_RUN =
      Usage.Option.flag(
          "--dry-run", "Reads what it must, and prints the writes without sending them.");

  /** Where a simulated chip goes if its spec names no address: the first that I²C leaves free. */
  private static final int ANY_ADDRESS = 0x08;

  private final ChipMap map;
  private final Chip chip;
  private final Arguments arguments;
  private final Terminal terminal;
  private final List<String> description;

  Bench(ChipMap map, Arguments arguments, Terminal terminal) {
    this.map = map;
    this.chip = map.chip();
    this.arguments = arguments;
    this.terminal = terminal;
    this.description = List.of(Description.of(map));
  }

  /** Returns the options of every bench command, and some more. */
  static List<Usage.Option> options(Usage.Option... more) {
    return Stream.concat(Stream.of(BUS, ADDRESS, FORCE, TRACE), Stream.of(more)).toList();
  }

  void use(Adapters adapters, Consumer<Engine> work) {
    String bus = arguments.get(BUS);
    Optional<Integer> given = arguments.find(ADDRESS).map(text -> BusAddress.parse(chip, text));
    if (!bus.equals("sim") && !bus.contains("/")) {
      throw Failure.usage(
          "there is no bus `" + bus + "`", "write --bus sim, or a device such as --bus /dev/i2c-1");
    }
    if (chip.bus().i2c() == null) {
      if (!bus.equals("sim") || given.isPresent()) {
        throw new Failure(chip.name() + " is on SPI only", "use --bus sim, without --address");
      }
      run(new SimulatedSpiBus(new Simulator(description)), Engine.NO_ADDRESS, work);
    } else if (bus.equals("sim")) {
      int address =
          given.orElse(
              BusAddress.listed(chip).stream()
                  .map(Wiring.Address::value)
                  .findFirst()
                  .orElse(ANY_ADDRESS));
      objection(address).ifPresent(terminal::warn);
      SimulatedI2cBus simulated = new SimulatedI2cBus();
      simulated.attach(address, new Simulator(description));
      run(simulated, address, work);
    } else {
      try (I2cBus real = adapters.open(Path.of(bus), arguments.has(FORCE))) {
        int address = given.orElseGet(this::onlyAddress);
        if (objection(address).isPresent() && !arguments.has(FORCE)) {
          throw new Failure(
              objection(address).get(), "if the board does put it there, add --force");
        }
        run(real, address, work);
      }
    }
  }

  /** On a real bus a guess could reach some other chip. */
  private int onlyAddress() {
    if (BusAddress.listed(chip).size() != 1) {
      String choices = BusAddress.choices(chip);
      throw Failure.usage(
          "--address is needed on a real bus",
          choices.isEmpty() ? "the spec names none" : "choose from " + choices);
    }
    return BusAddress.listed(chip).get(0).value();
  }

  private Optional<String> objection(int address) {
    return BusAddress.listed(chip).isEmpty() || BusAddress.isListed(chip, address)
        ? Optional.empty()
        : Optional.of(
            chip.name()
                + " answers at "
                + BusAddress.choices(chip)
                + ", not at "
                + Numbers.hex(address));
  }

  private void run(Bus bus, int address, Consumer<Engine> work) {
    Tap tap = new Tap(bus, chip.bus(), terminal, arguments.has(TRACE), arguments.has(DRY_RUN));
    Engine engine = new Engine(description, tap, address, false, tap.clock());
    try {
      work.accept(engine);
    } finally {
      List<Fault> faults = Fault.of(map);
      engine.takeFaults(false).stream().mapToObj(faults::get).forEach(this::tell);
    }
  }

  private void tell(Fault fault) {
    boolean cleared = ((Field) fault.field().value()).behaviour().readClears();
    String line =
        "fault "
            + fault.name()
            + (cleared ? ", cleared by reading it" : "")
            + (fault.summary().isEmpty() ? "" : ": " + fault.summary());
    if (arguments.has(Report.JSON)) {
      terminal.warn(line);
    } else {
      terminal.print(terminal.styled(Terminal.Style.ERROR, line) + "\n");
    }
  }
}
