package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.runtime.GuardException;
import dev.regsmith.runtime.SpiBus;
import dev.regsmith.runtime.engine.Engine;
import dev.regsmith.runtime.sim.SimulatedSpiBus;
import dev.regsmith.runtime.sim.Simulator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Widths, addresses, pages, layouts, FIFOs, commands and SPI, byte by byte. */
class RegisterModelTest {
  private static final String RADIO =
      """
      bus: {page-selector: BANK.PAGE, byte-order: little, auto-increment: true}
      registers:
        BANK: {address: 0x7F, fields: {PAGE: {bits: 1:0}, SETUP: {bits: 7}}}
        GAIN: {address: 0x00, page: 0}
        TRIM: {address: 0x00, page: 1}
        LEVEL: {address: 0x01, when: SETUP == 0}
        DIVIDER: {address: 0x01, overlays: LEVEL, when: SETUP == 1}
        STATUS: {address: 0x02, access: ro}
        ORDER: {address: 0x02, access: wo, overlays: STATUS}
        DATA: {address: 0x03, width: 16, fifo: true}
        PLAIN: {address: 0x04}
        ALIAS: {address: 0x04, access: wo, overlays: PLAIN}
      commands:
        SLEEP: {code: 0xB9}
        MEASURE:
          code: 0x2C06
          code-width: 16
          arguments: {fields: {CHANNEL: {bits: 2:0, default: 0}}}
          result: {width: 16, fields: {RSSI: {bits: 11:0}}}
      """;

  @Test
  void aPageIsSelectedOnlyWhenItMustBe() {
    Rig rig = Rig.cached(RADIO);
    rig.chip.preset("BANK", 0x80);
    rig.set("TRIM", 5);
    rig.set("TRIM", 6);
    rig.batch("GAIN=1 TRIM=7");
    rig.expect("7F r1", "7F 81", "00 05", "00 06", "7F 80", "00 01", "7F 81", "00 07");
    assertThat(rig.chip.peek("GAIN")).isEqualTo(1);
  }

  @Test
  void aHiddenLayoutIsRefused() {
    Rig rig = Rig.cached(RADIO);
    assertThatThrownBy(() -> rig.set("DIVIDER", 1))
        .hasMessageEndingWith("DIVIDER is there only while SETUP == 1");
    assertThatThrownBy(() -> rig.get("DIVIDER")).isInstanceOf(GuardException.class);
    rig.batch("LEVEL=3 SETUP=1 DIVIDER=4 SETUP=0");
    assertThat(rig.get("LEVEL")).isEqualTo(3);
    rig.expect("7F r1", "01 03", "7F 80", "01 04", "7F 00", "01 r1");
  }

  @Test
  void theCacheDoesNotServeALayoutThatIsNowHidden() {
    Rig rig = Rig.cached(RADIO);
    rig.batch("LEVEL=3 SETUP=1");
    assertThatThrownBy(() -> rig.get("LEVEL")).isInstanceOf(GuardException.class);
    assertThatThrownBy(() -> rig.engine.read(rig.register("LEVEL")))
        .isInstanceOf(GuardException.class);
  }

  @Test
  void aRestoreOpensAHiddenLayoutAndClosesItAgain() {
    Rig rig = Rig.plain(RADIO);
    rig.batch("GAIN=1 TRIM=2 LEVEL=3 SETUP=1 DIVIDER=4 SETUP=0");
    rig.chip.powerCycle();
    rig.driver.restore();
    assertThat(Stream.of("GAIN", "TRIM", "LEVEL", "DIVIDER", "BANK.SETUP").map(rig.chip::peek))
        .containsExactly(1L, 2L, 3L, 4L, 0L);
  }

  @Test
  void readAndWriteLayoutsAreSeparateButViewsAreNot() {
    Rig rig = Rig.plain(RADIO);
    rig.chip.preset("STATUS", 9);
    rig.set("ORDER", 1);
    assertThat(rig.get("STATUS")).isEqualTo(9);
    rig.set("ALIAS", 2);
    rig.chip.preset("PLAIN", 3);
    assertThat(rig.get("PLAIN")).isEqualTo(3);
    rig.expect("02 01", "02 r1", "04 02", "04 r1");
  }

  @Test
  void aFifoMovesWholeEntriesAndIsNoPartOfTheConfiguration() {
    Rig rig = new Rig(RADIO, true, 6);
    int fifo = rig.register("DATA");
    byte[] data = {1, 2, 3, 4, 5, 6};
    rig.engine.writeFifo(fifo, data);
    rig.chip.feed("DATA", rig.chip.drain("DATA"));
    assertThat(rig.engine.readFifo(fifo, 6)).isEqualTo(data);
    rig.expect("03 01 02 03 04", "03 05 06", "03 r4", "03 r2");
    assertThatThrownBy(() -> rig.engine.readFifo(fifo, 3)).hasMessageContaining("2-byte entries");
    assertThat(rig.driver.snapshot().codes())
        .containsKey("PLAIN.VALUE")
        .doesNotContainKey("DATA.VALUE");
  }

  @Test
  void aCommandSendsItsCodeAndArgumentsAndEmptiesTheCache() {
    Rig rig = Rig.cached(RADIO);
    rig.chip.onCommand("MEASURE", channel -> channel.add(BigInteger.valueOf(0x120)));
    rig.get("PLAIN");
    rig.engine.command(0, BigInteger.ZERO);
    assertThat(rig.engine.command(1, BigInteger.valueOf(3))).isEqualTo(0x123);
    rig.get("PLAIN");
    assertThatThrownBy(() -> rig.driver.batch(() -> rig.engine.command(0, BigInteger.ZERO)))
        .hasMessageEndingWith("a command cannot be part of a batch");
    rig.expect("04 r1", "B9", "2C 06 03 r2", "04 r1");
  }

  @Test
  void wideRegistersKeepTheirByteOrderAndSign() {
    Rig rig =
        Rig.plain(
            """
            bus: {address-width: 16, byte-order: big}
            registers:
              T: {address: 0x1234, width: 16, fields: {C: {bits: 15:4, signed: true}}}
              L: {address: 0x0100, width: 64, byte-order: little}
              KEY: {address: 0x0200, width: 80, fields: {MIDDLE: {bits: 67:60}, LOW: {bits: 7:0}}}
            """);
    rig.set("C", -2);
    assertThat(rig.get("C")).isEqualTo(-2);
    assertThatThrownBy(() -> rig.set("C", 2048)).hasMessage("T.C: 2048 is outside -2048..2047");
    rig.expect("12 34 r2", "12 34 FF E0", "12 34 r2");
    rig.set("L", 0x8000000000000001L);
    assertThat(rig.get("L")).isEqualTo(0x8000000000000001L);
    rig.expect("01 00 01 00 00 00 00 00 00 80", "01 00 r8");
    rig.chip.preset("KEY", BigInteger.ONE.shiftLeft(79));
    rig.set("MIDDLE", 0xAB);
    rig.engine.modifyWide(rig.register("KEY"), raw -> raw.setBit(0));
    rig.expect(
        "02 00 r10",
        "02 00 80 0A B0 00 00 00 00 00 00 00",
        "02 00 r10",
        "02 00 80 0A B0 00 00 00 00 00 00 01");
    assertThat(rig.engine.readWide(rig.register("KEY")).toString(16))
        .isEqualTo("800ab000000000000001");
    assertThat(rig.engine.getWide(rig.id("MIDDLE"))).isEqualTo(0xAB);
  }

  @Test
  void oneMapServesBothBuses() {
    Rig rig =
        Rig.plain(
            """
            bus:
              byte-order: little
              addressing: byte
              auto-increment: true
              i2c: {burst-bit: 7}
              spi: {read-bit: 7, burst-bit: 6, dummy-bytes: 1}
            registers: {A: {address: 0x10}, W: {address: 0x11, width: 16}}
            """);
    rig.set("A", 1);
    rig.set("W", 0x0302);
    assertThat(rig.get("W")).isEqualTo(0x0302);
    rig.expect("10 01", "91 02 03", "91 r2");
    List<String> frames = new ArrayList<>();
    Engine engine = overSpi(rig, frames);
    engine.set(rig.id("A"), 1);
    engine.set(rig.id("W"), 0x0302);
    assertThat(engine.get(rig.id("A"))).isEqualTo(1);
    assertThat(engine.get(rig.id("W"))).isEqualTo(0x0302);
    assertThat(frames).containsExactly("10 01", "51 02 03", "90 00 00", "D1 00 00 00");
  }

  @Test
  void spiCanShiftTheAddressAndMarkWrites() {
    Rig rig =
        Rig.plain(
            "bus: {i2c: {addresses: 0x28}, spi: {write-bit: 0, address-shift: 1}}\nregisters: {A: {address: 0x10}}");
    List<String> frames = new ArrayList<>();
    Engine engine = overSpi(rig, frames);
    engine.set(rig.id("A"), 5);
    assertThat(engine.get(rig.id("A"))).isEqualTo(5);
    assertThat(frames).containsExactly("21 05", "20 00");
  }

  private static Engine overSpi(Rig rig, List<String> frames) {
    SimulatedSpiBus chip = new SimulatedSpiBus(new Simulator(rig.description));
    SpiBus bus =
        (out, in, length) -> {
          frames.add(Rig.HEX.formatHex(out, 0, length));
          chip.transfer(out, in, length);
        };
    return new Engine(rig.description, bus, Engine.NO_ADDRESS, false, chip.clock());
  }
}
