package dev.regsmith.generator.driver;

import dev.regsmith.generator.Generated;
import org.junit.jupiter.api.Test;

/** When a simulator makes the condition of an {@code until} come true, and in which way. */
class SimulatedPollsTest {
  private static void run(String spec, String script) {
    Generated.run(
        "format: 1\nchip: Job\n" + spec,
        """
        var hardware = sim.attach(0x10, new JobSimulator());
        var chip = new Job(bus, 0x10);
        """
            + script);
  }

  @Test
  void aWriteToAFifoStartsWhatIsPolledAfterIt() {
    run(
        """
        registers:
          FLAGS: {address: 1, reset: 0x00, fields: {DONE: {bits: 0, on-write: one-clears}}}
          DATA: {address: 2, access: wo, fifo: true}
        procedures:
          SEND:
            arguments: {BYTES: {like: DATA}}
            steps:
              - set: {DATA: BYTES}
              - {until: DONE == 1, timeout: 10 ms, every: 5 ms}
              - set: {DONE: 1}
        """,
        """
        assertThat(chip.flags().getDone()).isFalse();
        sim.clock().sleep(1_000_000);
        assertThat(chip.flags().getDone()).isFalse();
        sim.write(0x10, new byte[] {2, 7}, 2);
        assertThat(chip.flags().getDone()).isTrue();
        chip.flags().clearDone();
        assertThat(chip.flags().getDone()).isFalse();
        chip.send(new byte[] {1});
        assertThat(chip.flags().getDone()).isFalse();
        """);
  }

  @Test
  void aConditionThatNothingStartsStaysAtResetUntilTheProgramPollsForIt() {
    run(
        """
        registers:
          CONTROL: {address: 0, reset: 0x01, fields: {ON: {bits: 0}}}
          FLAGS: {address: 1, reset: 0x00, fields: {VALID: {bits: 0, on-write: one-clears}}}
          EVENTS: {address: 2, reset: 0x00, access: ro, fields: {FRESH: {bits: 0}}}
        procedures:
          AWAIT_VALID:
            steps: [{until: VALID == 1, timeout: 10 ms, every: 1 ms}, {set: {VALID: 1}}]
          AWAIT_FRESH:
            steps: [{ensure: {ON: 1}}, {until: FRESH == 1, timeout: 10 ms, every: 1 ms}]
        """,
        """
        for (int life = 0; life < 2; life++) {
          sim.clock().sleep(1_000_000_000);
          assertThat(hardware.peek("FLAGS") + hardware.peek("EVENTS")).isZero();
          assertThat(chip.flags().getValid()).isFalse();
          assertThat(chip.flags().getValid()).isFalse();
          assertThat(chip.events().getFresh()).isFalse();
          chip.flags().clearValid();
          sim.clock().sleep(1_000_000);
          assertThat(chip.flags().getValid()).isFalse();

          chip.awaitValid();
          assertThat(hardware.peek("FLAGS") + hardware.peek("EVENTS")).isZero();
          chip.awaitFresh();
          hardware.powerCycle();
        }

        int reads = 1;
        while (!chip.flags().getValid() && reads < 100) {
          reads++;
        }
        assertThat(reads).isEqualTo(10);

        hardware.preset("VALID", 0);
        assertThatThrownBy(chip::awaitValid).hasMessageStartingWith("timed out");
        """);
  }

  @Test
  void aJobSucceedsUnlessATestSaysOtherwise() {
    run(
        """
        registers:
          CONTROL: {address: 0, reset: 0, fields: {GO: {bits: 0, self-clearing: true}}}
          FLAGS: {address: 1, access: ro, reset: 0, fields: {OK: {bits: 1}, FAILED: {bits: 0}}}
        procedures:
          WORK:
            steps:
              - set: {GO: 1}
              - {until: FAILED == 1 or OK == 1, timeout: 10 ms}
              - {require: FAILED == 0, summary: The job failed.}
        """,
        """
        chip.work();
        chip.work();
        assertThat(hardware.peek("FLAGS")).isEqualTo(0b10);

        hardware.preset("FLAGS", 0b01);
        assertThatThrownBy(chip::work).hasMessageContaining("The job failed");
        assertThatThrownBy(chip::work).hasMessageContaining("The job failed");
        hardware.preset("FAILED", 0);
        chip.work();

        hardware.onWrite("CONTROL", code -> hardware.preset("FAILED", 1));
        assertThatThrownBy(chip::work).hasMessageContaining("The job failed");
        """);
  }

  @Test
  void ofSeveralEndsItTakesOneWithoutAFaultAndElseTheFirst() {
    run(
        """
        registers:
          CONTROL:
            address: 0
            reset: 0
            fields: {GO: {bits: 0, self-clearing: true}, TUNE: {bits: 1, self-clearing: true}}
          FLAGS:
            address: 1
            access: ro
            reset: 0
            fields:
              JAMMED: {bits: 3, fault: latched, on-read: clear}
              LATE: {bits: 2}
              EMPTY: {bits: 1}
              OK: {bits: 0}
          PHASE: {address: 2, access: ro, reset: 0, fields: {STATE: {bits: 7:0}}}
        procedures:
          WORK:
            steps:
              - set: {GO: 1}
              - {until: JAMMED == 1 or OK == 1 or EMPTY == 1 or LATE == 1, timeout: 10 ms}
          CALIBRATE:
            steps:
              - set: {TUNE: 1}
              - {until: STATE != 0, timeout: 10 ms}
              - set: {CONTROL.GO: 0}
              - require: STATE == 0x5A
        """,
        """
        chip.work();
        assertThat(hardware.peek("FLAGS")).isEqualTo(0b0001);
        chip.calibrate();
        assertThat(hardware.peek("STATE")).isEqualTo(0x5A);

        hardware.raise(Job.Fault.JAMMED);
        chip.work();
        assertThat(chip.takeFaults()).containsExactly(Job.Fault.JAMMED);
        """);
  }
}
