package dev.regsmith.generator.source;

import dev.regsmith.generator.Generated;
import org.junit.jupiter.api.Test;

/** Slips with bits that other generators have made, tried on generated code. */
class BitPitfallsTest {
  private static void run(String registers, String statements) {
    Generated.run(
        "format: 1\nchip: Chip\nbus: {byte-order: big}\n" + registers,
        "var hw = sim.attach(1, new ChipSimulator()); var chip = new Chip(bus, 1);\n" + statements);
  }

  @Test
  void fullWidthFieldsKeepTheirTopBit() {
    run(
        """
        registers:
          A: {address: 0}
          B: {address: 1, width: 32, byte-order: little}
          C: {address: 2, width: 64}
          D: {address: 3, width: 136, fields: {LOW: {bits: 55:0}, ACROSS: {bits: 71:56, signed: true}, TOP: {bits: 135:72}}}
          E: {address: 4, width: 72}
        """,
        """
        chip.a().setValue(0x80);
        chip.b().setValue(0x80000001L);
        chip.c().setValue(0x8000000000000001L);
        assertThat(bus.writes()).containsExactly("00 80", "01 01 00 00 80", "02 80 00 00 00 00 00 00 01");
        assertThat(chip.a().read().value()).isEqualTo(128);
        assertThat(chip.b().getValue()).isEqualTo(2147483649L);
        assertThat(chip.c().read()).hasToString("C[VALUE=9223372036854775809]");
        bus.clear();
        chip.d().modify(d -> d.withAcross(-2).withTop(Long.MIN_VALUE).withLow(1));
        chip.e().setValue(BigInteger.ONE.shiftLeft(71));
        assertThat(bus.writes())
            .containsExactly("03 80 00 00 00 00 00 00 00 FF FE 00 00 00 00 00 00 01", "04 80 00 00 00 00 00 00 00 00");
        assertThat(chip.d().getAcross()).isEqualTo(-2);
        assertThat(chip.d().read().across()).isEqualTo(-2);
        assertThatIllegalArgumentException().isThrownBy(() -> chip.e().setValue(BigInteger.ONE.shiftLeft(72)));
        """);
  }

  @Test
  void signedFieldsOfOddWidthAreExtendedAndChecked() {
    run(
        """
        registers:
          A: {address: 0, width: 16, fields: {X: {bits: 15:4, signed: true}}}
          B: {address: 1, width: 24, fields: {X: {bits: 23:0, signed: true}}}
          C: {address: 2, width: 56, fields: {X: {bits: 51:4, signed: true}}}
        """,
        """
        chip.a().setX(-2048);
        chip.b().write(B.of(0).withX(-2));
        chip.c().modify(c -> c.withX(-(1L << 47)));
        assertThat(bus.writes()).containsExactly("00 80 00", "01 FF FF FE", "02 08 00 00 00 00 00 00");
        assertThat(chip.a().read().x()).isEqualTo(-2048);
        assertThat(chip.b().getX()).isEqualTo(-2);
        assertThat(chip.c().getX()).isEqualTo(-(1L << 47));
        assertThatThrownBy(() -> chip.a().setX(2048)).hasMessage("A.X: 2048 is outside -2048..2047");
        assertThatThrownBy(() -> B.of(0).withX(-8388609)).hasMessage("B.X: -8388609 is outside -8388608..8388607");
        """);
  }

  @Test
  void aSetterClearsBitsAndNeverSpills() {
    run(
        "registers: {A: {address: 0, fields: {X: {bits: 1:0}, Y: {bits: 2}}}}",
        """
        chip.a().setX(3);
        chip.a().setX(1);
        assertThat(A.of(0).withX(3).withX(1).raw()).isEqualTo(1);
        assertThatThrownBy(() -> chip.a().setX(4)).hasMessage("A.X: 4 is outside 0..3");
        assertThatThrownBy(() -> A.of(0).withX(-1)).hasMessage("A.X: -1 is outside 0..3");
        assertThat(bus.writes()).containsExactly("00 03", "00 01");
        """);
  }

  @Test
  void sharedAndReservedCodesSurviveANeighboursChange() {
    run(
        "registers: {A: {address: 0, fields: {CH: {bits: 2:0, enum: {000..010: FOUR, 011: THREE}}, Y: {bits: 7}}}}",
        """
        hw.preset("A", 0b010);
        assertThat(chip.a().getCh()).isEqualTo(Ch.FOUR);
        chip.a().setY(true);
        hw.preset("A", 0b111);
        assertThat(chip.a().read()).hasToString("A[CH=RESERVED(7), Y=false]");
        chip.a().write(chip.a().read().withY(true));
        assertThat(chip.a().getChCode()).isEqualTo(7);
        chip.a().setCh(Ch.FOUR);
        assertThatThrownBy(() -> chip.a().setCh(Ch.RESERVED)).hasMessage("A.CH: RESERVED cannot be written");
        assertThatThrownBy(() -> chip.a().write(A.of(0b110))).hasMessageContaining("code 6 is reserved");
        assertThat(bus.writes()).containsExactly("00 82", "00 87", "00 80");
        """);
  }

  @Test
  void aNeighboursChangeLeavesPendingFlagsAlone() {
    run(
        """
        registers:
          A:
            address: 0
            fields:
              EN: {bits: 7}
              GO: {bits: 6, self-clearing: true}
              T: {bits: 5, on-write: one-toggles}
              S: {bits: 4, on-write: one-sets}
              ZERO: {bits: 3:2, on-write: zero-clears}
              ONE: {bits: 1:0, on-write: one-clears}
        """,
        """
        hw.preset("A", 0x2F);
        chip.a().setEn(true);
        chip.a().modify(a -> a.withEn(false));
        assertThat(hw.peek("A")).isEqualTo(0x2F);
        chip.a().clearOne(0b10);
        chip.a().clearZero(0b01);
        chip.a().toggleT();
        chip.a().setS();
        chip.a().triggerGo();
        assertThat(bus.writes()).containsExactly("00 8C", "00 0C", "00 0E", "00 08", "00 2C", "00 1C", "00 4C");
        assertThat(hw.peek("A")).isEqualTo(0x19);
        """);
  }

  @Test
  void anUnknownResetIsNotTakenAsZero() {
    run(
        """
        registers:
          A: {address: 0, fields: {X: {bits: 3:0}, Y: {bits: 7:4}}}
          W: {address: 1, access: wo, fields: {X: {bits: 3:0}, Y: {bits: 7:4}}}
        """,
        """
        hw.preset("A", 0xA0);
        chip.a().setX(1);
        assertThatThrownBy(() -> chip.w().setX(1)).isInstanceOf(GuardException.class);
        chip.w().write(W.of(0x50));
        chip.w().setX(2);
        assertThat(bus.writes()).containsExactly("00 A1", "01 50", "01 52");
        assertThat(A.class.getFields()).isEmpty();
        assertThat(W.Access.class.getMethods()).noneMatch(m -> m.getName().matches("read|modify|get[XY]"));
        """);
  }

  @Test
  void theCacheNeverServesWhatHardwareChanges() {
    run(
        "registers: {A: {address: 0, fields: {EN: {bits: 0}, BUSY: {bits: 1, access: ro}}}}",
        """
        var cached = Chip.builder(bus, 1).cached().build();
        assertThat(cached.a().getBusy()).isFalse();
        hw.preset("A.BUSY", 1);
        assertThat(cached.a().getBusy()).isTrue();
        assertThat(cached.a().read().busy()).isTrue();
        cached.a().getEn();
        assertThat(bus.transfers()).hasSize(3);
        """);
  }

  @Test
  void blocksMayInterleaveAndSkipIndices() {
    run(
        """
        blocks:
          EVEN: {index: 0..3, address: 0, stride: 2, registers: {R: {offset: 0}}}
          ODD: {index: [1, 2, 5], address: 1, stride: 2, registers: {R: {offset: 0}}}
          LISTED:
            index: 1..2
            address: [0x40, 0x20]
            registers:
              GAIN: {offset: 0, fields: {G: {bits: 0, enum: {0: 1 mV, 1: 4 mV}}}}
              LEVEL: {offset: 1, fields: {L: {bits: 7:0, formula: code * G, unit: mV}}}
        """,
        """
        chip.even(3).r().setValue(1);
        chip.odd(5).r().setValue(2);
        hw.preset("LISTED[2].GAIN", 1);
        assertThat(chip.listed(2).level().setLMillivolts(41)).isEqualTo(40);
        assertThat(chip.listed(1).level().setLMillivolts(41)).isEqualTo(41);
        assertThat(bus.writes()).containsExactly("06 01", "09 02", "21 0A", "41 29");
        assertThatThrownBy(() -> chip.odd(3)).hasMessage("ODD: 3 is outside 1..2, 5");
        """);
  }

  @Test
  void aScaleThatRisesAndFallsStillFindsTheNearestCode() {
    run(
        """
        registers:
          A:
            address: 0
            fields:
              V:
                bits: 7:0
                range: 0..199
                enum: {255: {name: MUTE, value: 0 mV}}
                formula: if(code < 100, 500 mV + code * 1 mV, 300 mV - code * 1 mV)
                unit: mV
        """,
        """
        assertThat(chip.a().setVMillivolts(150.4)).isCloseTo(150, within(1e-9));
        assertThat(chip.a().setVMillivolts(480)).isEqualTo(500);
        chip.a().setVMillivolts(0);
        assertThat(chip.a().isVMute()).isTrue();
        assertThatThrownBy(() -> chip.a().setVMillivolts(50)).hasMessage("A.V: 50 mV is outside 101 mV to 599 mV");
        assertThatIllegalArgumentException().isThrownBy(() -> chip.a().setV(200));
        assertThat(bus.writes()).containsExactly("00 96", "00 00", "00 FF");
        """);
  }
}
