package dev.regsmith.generator.driver;

import dev.regsmith.generator.Generated;
import org.junit.jupiter.api.Test;

/** The clean-up steps of procedures, and the refusal of a retry that would compute wrongly. */
class CleanUpTest {
  private static void run(String script) {
    Generated.run(
        """
        format: 1
        chip: Oven
        registers:
          HEATER: {address: 0, reset: 0}
          FAN: {address: 1, reset: 0}
          LEVEL: {address: 2, access: ro, simulated: 7}
          CYCLES: {address: 3, reset: 0}
        procedures:
          HEAT:
            steps:
              - {require: LEVEL > 0, summary: It is empty.}
              - set: {HEATER: 1}
              - wait: 1 ms
            finally:
              - set: {HEATER: 0}
              - wait: 2 ms
            gives: {ON: HEATER, LEVEL: LEVEL}
          BAKE:
            steps:
              - set: {FAN: 1}
              - call: HEAT
              - set: {CYCLES: CYCLES + 1}
            finally:
              - set: {FAN: 0}
          FORGET:
            steps: [{set: {CYCLES: 0}}]
          DRY:
            steps: [{ensure: {FAN: 1}}, {require: LEVEL == 0, summary: It is wet.}]
            finally: [{set: {FAN: 0}}]
          RAISE_TRIM:
            steps: [{send: SET_TRIM, with: {T: GET_TRIM.T + 1}}]
        commands:
          SET_TRIM: {code: 0x60, arguments: {width: 8, also-writes: [GET_TRIM], fields: {T: {bits: 7:0}}}}
          GET_TRIM: {code: 0x61, takes: 1 ms, result: {width: 8, simulated: 77, fields: {T: {bits: 7:0}}}}
        """,
        """
        var hardware = sim.attach(0x10, new OvenSimulator());
        var chip = new Oven(bus, 0x10);
        """
            + script);
  }

  @Test
  void theyRunAfterTheResultsHaveBeenReadAndAtTheEndOfACall() {
    run(
        """
        assertThat(chip.heat().on()).isEqualTo(1);
        assertThat(hardware.peek("HEATER")).isZero();
        bus.clear();
        chip.bake();
        assertThat(bus.writes()).containsExactly("01 01", "00 01", "00 00", "03 01", "01 00");
        """);
  }

  @Test
  void anInterruptRunsThemInnermostFirstAndDoesNotCutThemShort() {
    run(
        """
        Thread.currentThread().interrupt();
        var failure = catchThrowableOfType(ProcedureException.class, chip::bake);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(bus.writes()).containsExactly("01 01", "00 01", "00 00", "01 00");
        assertThat(sim.clock().nanos()).isEqualTo(3_000_000);
        assertThat(failure.sent()).containsExactly("FAN", "HEATER", "HEATER", "FAN");
        assertThat(hardware.peek("CYCLES")).isZero();
        """);
  }

  @Test
  void thoseOfAProcedureThatWroteNothingAreSkipped() {
    run(
        """
        hardware.preset("LEVEL", 0);
        assertThatThrownBy(chip::heat).hasMessageStartingWith("It is empty.");
        assertThat(bus.writes()).isEmpty();
        assertThatThrownBy(chip::bake).hasMessageEndingWith("sent: [FAN, FAN]; not sent: [HEATER, CYCLES]");
        assertThat(bus.writes()).containsExactly("01 01", "01 00");
        """);
  }

  @Test
  void oneThatFailsIsReportedAndTheOthersStillRun() {
    run(
        """
        hardware.onWrite("HEATER", raw -> hardware.nackAfterTransfers(0));
        Thread.currentThread().interrupt();
        var failure = catchThrowableOfType(ProcedureException.class, chip::bake);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(failure).hasMessageStartingWith("interrupted").hasMessageContaining("a clean-up step failed too");
        assertThat(failure.getSuppressed()).singleElement().isInstanceOf(TransferException.class);
        assertThat(hardware.peek("FAN")).isZero();
        """);
  }

  @Test
  void aCountIsNotRaisedTwiceUntilSomethingHasWrittenIt() {
    run(
        """
        hardware.preset("CYCLES", 41);
        hardware.onWrite("CYCLES", raw -> hardware.nackAfterTransfers(0));
        var failure = catchThrowableOfType(TransferException.class, chip::bake);
        assertThat(failure.originalValues()).isEqualTo(Map.of("CYCLES.VALUE", 41L));
        hardware.onWrite("CYCLES", raw -> {});
        chip.invalidate();
        bus.clear();
        assertThatThrownBy(chip::bake).hasMessageEndingWith("write back CYCLES.VALUE = 41 (0x0029)");
        assertThat(bus.transfers()).isEmpty();
        chip.forget();
        chip.bake();
        assertThat(hardware.peek("CYCLES")).isEqualTo(1);
        """);
  }

  @Test
  void theyRunAfterAnEnsureThatHadNothingToWrite() {
    run(
        """
        hardware.preset("FAN", 1);
        assertThatThrownBy(chip::dry).hasMessageStartingWith("It is wet.");
        assertThat(hardware.peek("FAN")).isZero();
        """);
  }

  @Test
  void anInputThatWasNeverReadHasNoOriginalValueAndAllowsARetry() {
    run(
        """
        hardware.nackAfterTransfers(1);
        var failure = catchThrowableOfType(TransferException.class, chip::raiseTrim);
        assertThat(failure.originalValues()).isEmpty();
        chip.raiseTrim();
        assertThat(bus.writes()).endsWith("60 4E");
        """);
  }

  @Test
  void aValueThatWasWrittenBackInVainDoesNotAllowARetry() {
    run(
        """
        hardware.preset("CYCLES", 41);
        hardware.onWrite("CYCLES", raw -> hardware.nackAfterTransfers(0));
        assertThatThrownBy(chip::bake).isInstanceOf(TransferException.class);
        hardware.onWrite("CYCLES", raw -> hardware.preset("CYCLES", 42));
        chip.cycles().setValue(41);
        assertThatThrownBy(chip::bake)
            .hasMessageStartingWith("the chip has ignored the last write to CYCLES.VALUE")
            .hasMessageEndingWith("write back CYCLES.VALUE = 41 (0x0029)");
        hardware.onWrite("CYCLES", raw -> {});
        chip.cycles().setValue(41);
        chip.bake();
        assertThat(hardware.peek("CYCLES")).isEqualTo(42);
        """);
  }
}
