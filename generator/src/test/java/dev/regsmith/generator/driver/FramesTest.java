package dev.regsmith.generator.driver;

import dev.regsmith.generator.Generated;
import org.junit.jupiter.api.Test;

/** Generated drivers and simulators with the frames that some datasheets give. */
class FramesTest {
  /** Gives a script {@code tap}, which wraps an SPI bus and logs what is sent in {@code sent}. */
  private static final String TAP =
      """
      var hex = HexFormat.ofDelimiter(" ").withUpperCase();
      List<String> sent = new ArrayList<>();
      java.util.function.UnaryOperator<SpiBus> tap = spi -> (out, in, length) -> {
        sent.add(hex.formatHex(out, 0, length));
        spi.transfer(out, in, length);
      };
      """;

  private static void run(String yaml, String script) {
    Generated.run("format: 1\nchip: Part\n" + yaml, TAP + script);
  }

  /** The MCP2515 reads with 0x03 and writes with 0x02. */
  @Test
  void anOpcodeGoesBeforeTheAddress() {
    run(
        """
        bus: {auto-increment: true, spi: {read: [0x03, address, data], write: [0x02, address, data]}}
        registers: {A: {address: 0x28}, B: {address: 0x29}}
        commands: {RESET: {code: 0xC0, resets: true}}
        """,
        """
        var chip = new Part(tap.apply(new SimulatedSpiBus(new PartSimulator())));
        chip.reset();
        chip.batch(() -> { chip.a().setValue(0x11); chip.b().setValue(0x22); });
        assertThat(chip.b().getValue()).isEqualTo(0x22);
        assertThat(sent).containsExactly("C0", "02 28 11 22", "03 29 00");
        """);
  }

  /** The MCP23S17's opcode is 0100, three address pins, and the read bit. */
  @Test
  void chipsOnOneChipSelectTakeOnlyTheirOwnFrames() {
    run(
        """
        bus:
          spi: {read: [0b0100, chip 2:0, 0b1, address, data], write: [0b0100, chip 2:0, 0b0, address, data]}
        registers: {OUT: {address: 0x14}}
        """,
        """
        var board = new SimulatedSpiBus();
        var first = board.attach(0, new PartSimulator());
        board.attach(5, new PartSimulator());
        first.preset("OUT", 0xF0);
        var spi = tap.apply(board);
        new Part(spi, 5).out().setValue(0x0F);
        assertThat(new Part(spi, 5).out().getValue()).isEqualTo(0x0F);
        assertThat(new Part(spi, 0).out().getValue()).isEqualTo(0xF0);
        assertThat(sent).containsExactly("4A 14 0F", "4B 14 00", "41 14 00");
        assertThatThrownBy(() -> new Part(spi, 8)).hasMessageContaining("only the bits 0x07");
        """);
  }

  /** The CC1101's FIFO is 0x3F, and its SNOP is 0x3D. */
  @Test
  void aFifoGetsTheBurstBitAndAStatusWithoutAnAddressIsFetchedByTheProbe() {
    run(
        """
        bus:
          auto-increment: true
          spi: {read: [0b1, burst, address 5:0, data], write: [0b0, burst, address 5:0, data], status: STATUS}
        registers:
          STATUS: {address: none, access: ro, fields: {STATE: {bits: 6:4}}}
          FIFO: {address: 0x3F, fifo: true}
        commands: {SNOP: {code: 0x3D, probe: true}}
        """,
        """
        var hardware = new PartSimulator();
        var chip = new Part(tap.apply(new SimulatedSpiBus(hardware)));
        chip.fifo().write(new byte[] {0x11, 0x01, 0x33});
        chip.fifo().write(new byte[] {0x44});
        hardware.preset("STATUS.STATE", 2);
        assertThat(chip.status().getState()).isEqualTo(2);
        assertThat(sent).containsExactly("7F 11 01 33", "3F 44", "3D");
        assertThat(hardware.drain("FIFO")).containsExactly(0x11, 0x01, 0x33, 0x44);
        assertThatThrownBy(() -> new SimulatedSpiBus(hardware).transfer(hex.parseHex("3F 11 01"), new byte[3], 3))
            .hasMessageContaining("without the burst bit");
        """);
  }

  @Test
  void theLastStatusIsKeptAndSoAreItsFaults() {
    run(
        """
        bus: {spi: {read: [0b000, address 4:0, data], write: [0b001, address 4:0, data], status: STATUS}}
        registers:
          RF_CH: {address: 0x05}
          STATUS: {address: 0x07, fields: {MAX_RT: {bits: 4, on-write: one-clears, fault: latched}}}
        """,
        """
        var hardware = new PartSimulator();
        var chip = new Part(tap.apply(new SimulatedSpiBus(hardware)));
        assertThat(chip.lastStatus()).isEmpty();
        hardware.preset("STATUS.MAX_RT", 1);
        chip.rfCh().setValue(0x3E);
        assertThat(chip.lastStatus().orElseThrow().raw()).isEqualTo(0x10);
        hardware.preset("STATUS.MAX_RT", 0);
        chip.rfCh().getValue();
        assertThat(chip.lastStatus().orElseThrow().raw()).isZero();
        assertThat(chip.takeKeptFaults()).containsExactly(Part.Fault.MAX_RT);
        assertThat(sent).containsExactly("25 3E", "05 00");
        """);
  }

  /** The MFRC522's FIFO is at 0x09, which a read sends as 0x92. */
  @Test
  void eachByteOfAReadNamesTheNextRegister() {
    run(
        """
        bus:
          byte-order: big
          addressing: byte
          spi: {read: [0b1, address 5:0, 0b0, data, repeat], write: [0b0, address 5:0, 0b0, data]}
        registers:
          FIFO: {address: 0x09, fifo: true}
          TIMER: {address: 0x2E, width: 16, access: ro, simulated: 0x1234}
        """,
        """
        var hardware = new PartSimulator();
        var chip = new Part(tap.apply(new SimulatedSpiBus(hardware)));
        hardware.feed("FIFO", new byte[] {1, 2, 3});
        assertThat(chip.fifo().read(3)).containsExactly(1, 2, 3);
        assertThat(chip.timer().getValue()).isEqualTo(0x1234);
        chip.fifo().write(new byte[] {4, 5});
        assertThat(sent).containsExactly("92 92 92 00", "DC DE 00", "12 04 05");
        """);
  }

  @Test
  void aFrameWithoutARequestIsTheRegister() {
    run(
        """
        bus: {byte-order: big, spi: {mode: 0}}
        registers: {DATA: {address: none, width: 16, access: ro, simulated: 0xF123, fields: {N: {bits: 11:0}}}}
        """,
        """
        assertThat(new Part(tap.apply(new SimulatedSpiBus(new PartSimulator()))).data().getN()).isEqualTo(0x123);
        assertThat(sent).containsExactly("00 00");
        """);
  }

  @Test
  void aChainGivesEachChipADriverAndTheOthersTheNoOp() {
    run(
        """
        bus: {spi: {read-bit: 7, chain: {no-op: 0x7F00}}}
        registers: {LEVEL: {address: 0x0A}}
        """,
        """
        var hardware = List.of(new PartSimulator(), new PartSimulator(), new PartSimulator());
        var spi = tap.apply(SimulatedSpiBus.chain(hardware));
        List<Part> chips = Part.chain(spi, 3);
        chips.get(0).level().setValue(1);
        chips.get(2).level().setValue(3);
        assertThat(Part.builder(spi).cached().buildChain(3).get(2).level().getValue()).isEqualTo(3);
        assertThat(sent).containsExactly("7F 00 7F 00 0A 01", "0A 03 7F 00 7F 00", "8A 00 7F 00 7F 00");
        assertThat(hardware).extracting(chip -> chip.peek("LEVEL")).containsExactly(1L, 0L, 3L);
        assertThatThrownBy(() -> new Part(spi).level().setValue(1)).hasMessageContaining("6 bytes, not 2");
        assertThatThrownBy(() -> Part.chain(spi, 0)).isInstanceOf(IllegalArgumentException.class);
        """);
  }

  @Test
  void theTopOfARegisterAddressGoesIntoTheI2cAddress() {
    run(
        """
        bus: {auto-increment: true, i2c: {addresses: 0x50, device-select: [chip 6:3, address 10:8]}}
        registers: {LOW: {address: 0x0FF}, HIGH: {address: 0x100}, TOP: {address: 0x7FF}}
        """,
        """
        var hardware = sim.attach(0x50, new PartSimulator());
        var chip = new Part(bus);
        chip.batch(() -> { chip.low().setValue(1); chip.high().setValue(2); chip.top().setValue(3); });
        assertThat(bus.transfers()).extracting(Object::toString)
            .containsExactly("w2@0x50 0xff 0x01", "w2@0x51 0x00 0x02", "w2@0x57 0xff 0x03");
        assertThat(hardware.peek("LOW")).isEqualTo(1);
        assertThat(chip.top().getValue()).isEqualTo(3);
        assertThatThrownBy(() -> new Part(bus, 0x51)).isInstanceOf(IllegalArgumentException.class);
        """);
  }

  /** CRC-8 with the polynomial 7 gives 0x50 over 16 20 17 04 41 42 43 44. */
  @Test
  void aCountedBlockHasItsChecksumAfterItsLastByte() {
    run(
        """
        bus: {byte-order: little, checksum: {polynomial: 0x07, covers: smbus}}
        registers:
          MODE: {address: 0x01}
          NAME: {address: 0x20, width: 56, counted: true, fields: {LENGTH: {bits: 7:0}, TEXT: {bits: 55:8}}}
        """,
        """
        var hardware = sim.attach(0x0B, new PartSimulator());
        hardware.preset("NAME", 0x77_4443_4241_04L);
        var chip = new Part(bus, 0x0B);
        assertThat(chip.name().getText()).isEqualTo(0x4443_4241L);
        assertThat(bus.transfers().get(0).read()).isEqualTo("04 41 42 43 44 50 FF FF");

        chip.name().write(Name.of(0x5A59_02L));
        assertThat(bus.writes().get(0)).matches("20 02 59 5A ..");
        assertThat(hardware.peek("NAME")).isEqualTo(0x5A59_02L);

        bus.clear();
        assertThatThrownBy(() -> chip.name().write(Name.of(0x5A59_01L))).hasMessageContaining("byte 2");
        assertThatThrownBy(() -> chip.name().write(Name.of(7))).hasMessageContaining("at most 6");
        assertThatThrownBy(() -> chip.batch(() -> { chip.mode().setValue(1); chip.name().write(Name.of(7)); }))
            .isInstanceOf(IllegalArgumentException.class);
        assertThat(bus.transfers()).isEmpty();
        hardware.preset("NAME", 7);
        assertThatThrownBy(() -> chip.name().read()).isInstanceOf(TransferException.class);
        """);
  }

  @Test
  void thePointerWrapsForOtherFirmwareButADriverDoesNotRunAcrossTheEnd() {
    run(
        """
        bus: {auto-increment: true, wrap: 1..2}
        registers: {A: {address: 1, reset: 0x11}, B: {address: 2, reset: 0x22}, C: {address: 3, reset: 0x33}}
        """,
        """
        sim.attach(0x51, new PartSimulator());
        byte[] in = new byte[3];
        sim.writeRead(0x51, new byte[] {1}, 1, in, 3);
        assertThat(in).containsExactly(0x11, 0x22, 0x11);
        sim.read(0x51, in, 2);
        assertThat(in).startsWith(0x22, 0x11);
        var chip = new Part(bus, 0x51);
        chip.batch(() -> { chip.b().setValue(5); chip.c().setValue(6); });
        assertThat(bus.writes()).containsExactly("02 05", "03 06");
        """);
  }

  @Test
  void pairsShareAWriteOnlyAtOneI2cAddress() {
    run(
        """
        bus: {paired-writes: true, i2c: {addresses: 0x50, device-select: [chip 6:3, address 10:8]}}
        registers: {A: {address: 0x010}, B: {address: 0x020}, C: {address: 0x110}}
        """,
        """
        sim.attach(0x50, new PartSimulator());
        var chip = new Part(bus);
        chip.batch(() -> { chip.a().setValue(1); chip.b().setValue(2); chip.c().setValue(3); });
        assertThat(bus.transfers()).extracting(Object::toString)
            .containsExactly("w4@0x50 0x10 0x01 0x20 0x02", "w2@0x51 0x10 0x03");
        """);
  }
}
