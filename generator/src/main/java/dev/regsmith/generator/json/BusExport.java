package dev.regsmith.generator.json;

import static dev.regsmith.generator.json.Json.object;

import dev.regsmith.generator.json.Annotated.Part;
import dev.regsmith.generator.model.BusFrames;
import dev.regsmith.generator.model.Frame;
import dev.regsmith.generator.model.Wiring;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a chip is reached, for {@link Export}. Flags are masks over the address, or over its word.
 */
final class BusExport {
  private BusExport() {}

  static Part of(Wiring bus) {
    return new Part("bus", "", "bus", "", keys(bus));
  }

  private static Map<String, @Nullable Object> keys(Wiring bus) {
    return object(
        "addressWidth",
        bus.addressWidth(),
        "autoIncrement",
        bus.autoIncrement(),
        "powerUp",
        Values.prefixed(bus.powerUp(), "s"),
        "autoIncrementWhen",
        Export.text(bus.incrementWhen()),
        "burstReads",
        bus.autoIncrement() || bus.burstReads(),
        "pairedWrites",
        bus.frames().stream().anyMatch(f -> f.write().has(Frame.Kind.REPEAT)),
        "pageSelector",
        Export.given(bus.pageSelector()),
        "switch",
        Export.given(bus.switchFlags()),
        "checksum",
        Optional.ofNullable(bus.checksum()).map(BusExport::checksum).orElse(null),
        "i2c",
        Optional.ofNullable(bus.i2c()).map(BusExport::i2c).orElse(null),
        "spi",
        Optional.ofNullable(bus.spi()).map(spi -> spi(spi, bus.word())).orElse(null));
  }

  private static Object checksum(Wiring.Checksum checksum) {
    return object(
        "width", checksum.width(),
        "polynomial", Values.hex(checksum.polynomial()),
        "start", Values.hex(checksum.start()),
        "covers", checksum.covers().keyword());
  }

  private static Object i2c(Wiring.I2c i2c) {
    return object(
        "addresses",
            i2c.addresses().stream()
                .map(a -> object("name", a.name(), "address", Values.hex(a.value())))
                .toList(),
        "maxClock", clock(i2c.maxClock()),
        "burstMask", mask(i2c.frames().read().mask(Frame.Kind.ADVANCE)),
        "commandPrefixes", i2c.frames().commandPrefixes().stream().map(Values::hex).toList());
  }

  private static Object spi(Wiring.Spi spi, Wiring.@Nullable Word word) {
    BusFrames frames = spi.frames();
    return object(
        "mode", spi.mode(),
        "maxClock", clock(spi.maxClock()),
        "readMask", mask(frames.flag(true)),
        "writeMask", mask(frames.flag(false)),
        "burstMask", mask(frames.read().mask(Frame.Kind.ADVANCE)),
        "addressShift", frames.addressShift(),
        "dummyBytes", frames.read().dummyBytes(),
        "delayedRead", frames.has(Frame.Kind.DELAYED),
        "word", word == null ? null : object("width", word.width(), "dataMask", mask(word.data())));
  }

  private static @Nullable Object clock(double hertz) {
    return hertz == 0 ? null : Values.prefixed(hertz, "Hz");
  }

  private static Object mask(long bits) {
    return bits == 0 ? Values.written(bits, "") : Values.hex(bits);
  }
}
