package dev.regsmith.cli.capture;

import dev.regsmith.cli.format.SpiLines.Order;
import dev.regsmith.cli.shell.Arguments;
import dev.regsmith.cli.shell.Failure;
import dev.regsmith.cli.shell.Usage.Option;
import dev.regsmith.cli.shell.Word;
import dev.regsmith.cli.value.BusAddress;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.formula.Quantity;
import dev.regsmith.generator.formula.Unit;
import dev.regsmith.generator.formula.Units;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.Frame;
import dev.regsmith.generator.number.Numbers;
import dev.regsmith.runtime.chip.CapturedChip;
import dev.regsmith.runtime.map.RegisterMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** What the user says of a capture that it does not say itself. */
public final class CaptureOptions {
  private static final Option ADDRESS =
      new Option("--address", "ADDRESS", false, "The chip to follow in a capture of several.");
  private static final Option BUS =
      new Option("--bus", "NAME", false, "The bus to follow, as the capture names it: i2c-1.");
  private static final Option ADDRESS_FORMAT =
      new Option("--address-format", "7-bit|8-bit", false, "How an analyser wrote I²C addresses.");
  private static final Option SPI_LINES =
      new Option(
          "--spi-lines",
          "ORDER",
          false,
          "sigrok's lines for a frame: mosi, miso, miso,mosi or mosi,miso.");
  private static final Option SAMPLE_RATE =
      new Option("--sample-rate", "RATE", false, "Makes times of sigrok's sample numbers: 8MHz.");
  private static final Option PAUSE =
      new Option(
          "--pause",
          "TIME",
          false,
          "The time between bytes that ends a transfer, if nothing else does.");
  private static final Option CHAIN =
      new Option("--chain", "CHIPS", false, "How many chips an SPI chain has.");
  private static final Option POSITION =
      new Option(
          "--position", "N", false, "The chip of a chain to follow; 0 is next to the controller.");
  private static final int MOST_CHAINED = 1024;
  private static final Option FROM_RESET =
      Option.flag("--from-reset", "The chip is at reset where the capture starts.");

  final Optional<Integer> address;
  final Optional<String> bus;
  final Optional<Boolean> shifted;
  final Optional<Order> spiLines;
  final OptionalDouble sampleRate;
  final OptionalLong pauseNanos;
  final boolean fromReset;
  private final int chainLength;
  private final int position;

  /** Whether the address is one that the chip's SPI frames carry. */
  private final boolean addressedOnSpi;

  CaptureOptions(Chip chip, Arguments arguments) {
    this.address = arguments.find(ADDRESS).map(text -> BusAddress.parse(chip, text));
    this.bus = arguments.find(BUS).map(name -> name.replace("/dev/", ""));
    this.shifted = choice(arguments, ADDRESS_FORMAT, "7-bit", "8-bit").map(index -> index == 1);
    this.spiLines =
        choice(arguments, SPI_LINES, "mosi", "miso", "miso,mosi", "mosi,miso")
            .map(
                index ->
                    List.of(Order.MOSI, Order.MISO, Order.MISO_MOSI, Order.MOSI_MISO).get(index));
    this.sampleRate =
        arguments.find(SAMPLE_RATE).stream()
            .mapToDouble(text -> positive(hertz(text), Units.HERTZ))
            .findFirst();
    this.pauseNanos =
        arguments.find(PAUSE).stream()
            .mapToLong(text -> Math.round(1e9 * positive(text, Units.SECONDS)))
            .findFirst();
    this.fromReset = arguments.has(FROM_RESET);
    this.addressedOnSpi = chip.bus().has(Frame.Kind.CHIP);
    if ((arguments.has(CHAIN) || arguments.has(POSITION)) && chip.bus().noOp() == null) {
      throw Failure.usage(
          "the spec of " + chip.name() + " has no `chain`", "leave out --chain and --position");
    }
    this.chainLength = number(arguments, CHAIN, 1, MOST_CHAINED);
    if (arguments.has(POSITION) && !arguments.has(CHAIN)) {
      throw Failure.usage("--position needs --chain", "say how many chips the chain has");
    }
    if (chainLength > 1 && !arguments.has(POSITION)) {
      throw Failure.usage(
          "one chip of a chain is followed at a time",
          "choose it with --position, from 0 to " + (chainLength - 1));
    }
    this.position = number(arguments, POSITION, 0, chainLength - 1);
  }

  /** Returns the number of an option, or without it the least that it can be. */
  private static int number(Arguments arguments, Option option, int least, int most) {
    return arguments
        .find(option)
        .map(text -> (int) Numbers.bounded(text, Word.of(text).at(), option.name(), least, most))
        .orElse(least);
  }

  /** Returns a chip of which nothing is known, at the place on its bus that the options give. */
  CapturedChip newChip(RegisterMap wire) {
    CapturedChip chip = new CapturedChip(wire);
    chip.placeInChain(position, chainLength);
    chip.placeOnSpi(address.orElse(0));
    return chip;
  }

  /** Returns whether {@code --address} is meant for SPI, in a capture that has SPI frames. */
  boolean addressesOnSpi() {
    return addressedOnSpi;
  }

  /** Returns the options of a command that reads a capture, after some of its own. */
  public static List<Option> after(Option... own) {
    return Stream.concat(
            Stream.of(own),
            Stream.of(
                FROM_RESET,
                SAMPLE_RATE,
                ADDRESS,
                BUS,
                ADDRESS_FORMAT,
                SPI_LINES,
                PAUSE,
                CHAIN,
                POSITION))
        .toList();
  }

  private static Optional<Integer> choice(Arguments arguments, Option option, String... choices) {
    Optional<Integer> index =
        arguments.find(option).map(text -> List.of(choices).indexOf(text.toLowerCase(Locale.ROOT)));
    if (index.isPresent() && index.get() < 0) {
      throw Failure.usage(
          option.name() + " cannot be `" + arguments.get(option) + "`",
          "give " + String.join(" or ", choices));
    }
    return index;
  }

  /** sigrok-cli writes a rate as {@code 500000}, {@code 500k} or {@code 8m}. */
  private static String hertz(String text) {
    return text.matches("(?i)[\\d.]+ ?[kmg]?")
        ? text.replace('m', 'M').replace('K', 'k').replace('g', 'G') + "Hz"
        : text;
  }

  private static double positive(String text, Unit unit) {
    Word word = Word.of(text);
    double amount = Quantity.parse(word.text(), word.at(), Units.STANDARD).as(unit, word.at());
    if (!(amount > 0)) {
      throw word.refuse(Problem.BAD_VALUE, "this must be more than 0", "give it as in --help");
    }
    return amount;
  }
}
