package dev.regsmith.generator.read;

import dev.regsmith.generator.diagnostic.Diagnostics;
import dev.regsmith.generator.diagnostic.Limit;
import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.formula.Units;
import dev.regsmith.generator.model.Wiring;
import dev.regsmith.generator.number.Numbers;
import dev.regsmith.generator.syntax.Node;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.LongStream;

/** Reads the bus section, apart from the defaults that it gives registers. */
final class WiringReader {
  private WiringReader() {}

  static Wiring read(Entries bus) {
    Diagnostics diagnostics = bus.context.diagnostics;
    int addressWidth = diagnostics.attempt(() -> bus.width("address-width", 8, 32)).orElse(32);
    boolean onSpi = bus.has("spi");
    return new Wiring(
        addressWidth,
        bus.flag("auto-increment"),
        bus.delay("power-up"),
        bus.reference("page-selector"),
        bus.has("i2c") || !onSpi ? i2c(bus.section("i2c"), addressWidth) : null,
        onSpi ? spi(bus.section("spi"), addressWidth) : null);
  }

  private static Wiring.I2c i2c(Entries i2c, int addressWidth) {
    return new Wiring.I2c(
        i2c.get("addresses", WiringReader::addresses).orElse(List.of()),
        i2c.quantity("max-clock", Units.HERTZ).orElse(0.0),
        flag(i2c, "burst-bit", addressWidth));
  }

  private static List<Wiring.Address> addresses(Node node) {
    if (node instanceof Node.Mapping named) {
      Limit.CODES.check(named.entries().size(), node.at());
      return named.entries().stream()
          .map(
              entry ->
                  new Wiring.Address(
                      Entries.name(entry.key()),
                      (int) address(entry.value().scalar().text(), entry.value().at()),
                      entry.key().at()))
          .toList();
    }
    return NumberSets.runs(node, WiringReader::address).stream()
        .flatMapToLong(run -> LongStream.rangeClosed(run.first(), run.last()))
        .distinct()
        .mapToObj(value -> new Wiring.Address("", (int) value, node.at()))
        .toList();
  }

  private static long address(String text, Location at) {
    BigInteger address = Numbers.parse(text, 7, at);
    if (address.signum() < 0 || address.bitLength() > 7) {
      throw new Refusal(
          Problem.BAD_BUS_ADDRESS,
          at,
          "the bus address " + text.strip() + " does not fit 7 bits",
          address.bitLength() == 8 && address.signum() > 0
              ? "if it includes the read/write bit, the address is "
                  + Numbers.hex(address.shiftRight(1))
              : "an I²C address is from 0x00 to 0x7F");
    }
    return address.longValue();
  }

  private static Wiring.Spi spi(Entries spi, int addressWidth) {
    long read = flag(spi, "read-bit", addressWidth);
    long write = flag(spi, "write-bit", addressWidth);
    long burst = flag(spi, "burst-bit", addressWidth);
    if (!spi.has("read-bit") && !spi.has("write-bit")) {
      spi.context.diagnostics.add(
          Problem.MISSING_KEY,
          spi.at,
          "the spi section does not say how a read differs from a write",
          "add `read-bit` or `write-bit`");
    } else if (((read & write) | (read & burst) | (write & burst)) != 0) {
      spi.context.diagnostics.add(
          Problem.CONFLICTING_KEYS, spi.at, "one bit has two meanings here", "give each its own");
    }
    return new Wiring.Spi(
        spi.number("mode", 0, 3).map(m -> OptionalInt.of(m.intValue())).orElse(OptionalInt.empty()),
        spi.quantity("max-clock", Units.HERTZ).orElse(0.0),
        read,
        write,
        burst,
        spi.number("address-shift", 0, addressWidth - 1).orElse(0L).intValue(),
        spi.number("dummy-bytes", 0, 64).orElse(0L).intValue());
  }

  private static long flag(Entries entries, String key, int addressWidth) {
    return entries.number(key, 0, addressWidth - 1).map(bit -> 1L << bit).orElse(0L);
  }
}
