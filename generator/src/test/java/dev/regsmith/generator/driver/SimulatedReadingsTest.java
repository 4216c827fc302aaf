package dev.regsmith.generator.driver;

import dev.regsmith.generator.Generated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A simulator's setter gives the wanted reading to within one step, or saturates, or throws. */
class SimulatedReadingsTest {
  private static void run(String spec, String script) {
    Generated.run(
        "format: 1\nchip: Meter\nbus: {byte-order: big}\n" + spec,
        """
        var hardware = sim.attach(0x10, new MeterSimulator());
        var chip = new Meter(bus, 0x10);
        """
            + script);
  }

  /** A step of RAW moves the reading by at most 1 part in 1340 - 512 = 828. */
  @ParameterizedTest
  @ValueSource(strings = {"K", "if(RANGE == 5, 1.007, 1)"})
  void aChipThatChoosesItsRangeGivesEveryDecade(String correction) {
    run(
        """
        registers:
          OUT: {address: 0, width: 16, access: ro, fields: {RAW: {bits: 15:6}, RANGE: {bits: 3:0}}}
        equations:
          K: {formula: "if(RANGE == 5, 1.007, 1)"}
          R: {formula: "%s * 8000000 Ω / (2^RANGE * ((RAW - 512) / 1340 + 1))", unit: Ω}
        procedures:
          MEASURE: {gives: {R: R, RANGE: RANGE}}
        """
            .formatted(correction),
        """
        for (double ohms = 200; ohms < 12e6; ohms *= 1.37) {
          for (double wanted : new double[] {ohms, 500}) {
            hardware.setROhms(wanted);
            assertThat(chip.measure().rOhms()).isCloseTo(wanted, within(wanted / 828));
          }
        }
        hardware.setROhms(1);
        assertThat(chip.measure().rOhms()).isCloseTo(8e6 / 32768 * 1340 / 1851, within(1e-6));
        hardware.setROhms(1e9);
        assertThat(chip.measure().rOhms()).isCloseTo(8e6 * 1340 / 828, within(1.0));

        hardware.setRange(3);
        hardware.setROhms(1);
        assertThat(chip.measure().rOhms()).isCloseTo(1e6 * 1340 / 1851, within(0.01));
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{send: START_T} | {send: START_P}",
        "{send: START, with: {SOURCE: 0}} | {send: START, with: {SOURCE: 1}}",
        "{set: {MUX: 0, GO: 1}} | {set: {MUX: 1, GO: 1}}",
        "{ensure: {MUX: 0}} | {ensure: {MUX: 1}}",
        "{set: {GO: 1}} | {set: {OTHER: 1}}"
      })
  void twoQuantitiesThatShareAFieldBothHold(String starts) {
    run(
        """
        registers:
          ADC: {address: 0, width: 16, access: ro, fields: {RAW: {bits: 15:0}}}
          CONTROL:
            address: 2
            reset: 0
            fields:
              GO: {bits: 7, self-clearing: true}
              OTHER: {bits: 6, self-clearing: true}
              MUX: {bits: 1:0}
        commands:
          START_P: {code: 0x48, takes: 9 ms}
          START_T: {code: 0x58, takes: 9 ms}
          START: {code: 0x60, fields: {SOURCE: {bits: 1:0}}}
        procedures:
          READ_T: {steps: [%s], gives: {TEMPERATURE: {formula: RAW * 0.01 °C, unit: °C}}}
          READ_P: {steps: [%s], gives: {PRESSURE: {formula: RAW * 2 Pa, unit: Pa}}}
          LATEST: {gives: {PRESSURE: {formula: RAW * 2 Pa, unit: Pa}}}
        """
            .formatted((Object[]) starts.split("\\|", -1)),
        """
        hardware.setTemperatureCelsius(25);
        hardware.setPressurePascals(100000);
        for (int round = 0; round < 2; round++) {
          assertThat(chip.readT().temperatureCelsius()).isEqualTo(25);
          assertThat(chip.readP().pressurePascals()).isEqualTo(100000);
          assertThat(chip.latest().pressurePascals()).isEqualTo(100000);
        }
        hardware.setTemperatureCelsius(30);
        assertThat(chip.readP().pressurePascals()).isEqualTo(100000);
        hardware.powerCycle();
        assertThat(chip.readT().temperatureCelsius()).isEqualTo(30);

        hardware.preset("RAW", 100);
        assertThat(chip.readT().temperatureCelsius()).isEqualTo(1);
        assertThat(chip.readP().pressurePascals()).isEqualTo(200);
        """);
  }

  @Test
  void aReadingFollowsTheGainAlsoFromCodeZeroAndThroughAnArgument() {
    run(
        """
        registers:
          ADC: {address: 0, width: 16, access: ro, fields: {RAW: {bits: 15:0}}}
          CONTROL: {address: 2, reset: 1, fields: {GAIN: {bits: 7:0, range: 1..255}}}
        procedures:
          MEASURE:
            arguments: {G: CONTROL.GAIN}
            steps: [{set: {GAIN: G}}]
            gives: {VOLTAGE: {formula: RAW * 1 V / G, unit: V}}
          WEIGH:
            arguments: {FACTOR: {range: 1..9}}
            gives: {LOAD: RAW * FACTOR}
        """,
        """
        hardware.setVoltageVolts(0.25);
        assertThat(chip.measure(1).voltageVolts()).isZero();
        assertThat(chip.measure(100).voltageVolts()).isEqualTo(0.25);

        assertThatThrownBy(() -> hardware.setLoad(8))
            .isInstanceOf(IllegalArgumentException.class)
            .hasMessageContaining("it depends on an argument that is not written to a field");
        assertThat(chip.measure(200).voltageVolts()).isEqualTo(0.25);
        """);
  }

  @Test
  void aReadingInPartsUsesAllOfThemWhateverElseNamesThem() {
    run(
        """
        registers:
          HIGH: {address: 0, access: ro, fields: {WHOLE: {bits: 7:0, signed: true}}}
          LOW: {address: 1, access: ro, fields: {PART: {bits: 7:4}}}
          WIDE: {address: 2, width: 32, access: ro, fields: {A: {bits: 31:20}, B: {bits: 19:10}, C: {bits: 9:0}}}
          PMBUS: {address: 3, width: 16, access: ro, fields: {WORD: {bits: 15:0, encoding: linear11}}}
          STEEP: {address: 4, width: 24, access: ro, fields: {S: {bits: 23:0}}}
          TALLY: {address: 5, width: 32, access: ro, fields: {D: {bits: 31:0, range: 0..99999999}}}
        equations:
          FRACTION: {formula: PART / 16}
        procedures:
          MEASURE:
            gives:
              TEMPERATURE: {formula: (WHOLE + FRACTION) * 1 °C, unit: °C}
              TOTAL: A * 2^20 + B * 2^10 + C
              FLOATING: WORD
              LIMITED: D
              CLAMPED: max(0, min(100, S - 9000000))
          GLANCE: {gives: {ROUGHLY: {formula: WHOLE * 1 °C, unit: °C}}}
        """,
        """
        var random = new java.util.Random(1);
        for (int i = 0; i < 30; i++) {
          double celsius = (random.nextInt(4096) - 2048) / 16.0;
          long total = random.nextLong(1L << 32);
          double floating = Math.scalb(random.nextInt(2048) - 1024.0, random.nextInt(32) - 16);
          int clamped = random.nextInt(101);
          hardware.presetQuantity("TEMPERATURE", celsius);
          hardware.presetQuantity("TOTAL", total);
          hardware.presetQuantity("FLOATING", floating);
          hardware.presetQuantity("CLAMPED", clamped);
          int limited = random.nextInt(100_000_000);
          hardware.presetQuantity("LIMITED", limited);
          var reading = chip.measure();
          assertThat(reading.limited() + 0.0).isEqualTo(limited);
          assertThat(reading.temperatureCelsius()).isEqualTo(celsius);
          assertThat((double) reading.total()).isEqualTo((double) total);
          assertThat(reading.floating()).isEqualTo(floating);
          assertThat((double) reading.clamped()).isEqualTo(clamped);
        }
        """);
  }

  /** The sums run from 0 to 4095 and from 409,600 on, so none is near 100,000. */
  @Test
  void aSearchThatFailsThrowsAndChangesNothing() {
    run(
        """
        registers:
          OUT: {address: 0, width: 24, access: ro, fields: {A: {bits: 23:12}, B: {bits: 11:0}}}
        procedures:
          MEASURE: {gives: {SUM: 409600 * A + B}}
        """,
        """
        hardware.setSum(409607);
        assertThatThrownBy(() -> hardware.setSum(100000))
            .isInstanceOf(IllegalArgumentException.class)
            .hasMessage("The simulator cannot make SUM read 100000, because it found no codes that "
                + "come within one step of that. Set the fields with preset.");
        assertThat(hardware.peek("OUT")).isEqualTo(0x001007);
        hardware.powerCycle();
        assertThat(hardware.peek("OUT")).isEqualTo(0x001007);
        """);
  }
}
