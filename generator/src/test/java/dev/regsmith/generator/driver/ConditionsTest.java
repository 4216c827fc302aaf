package dev.regsmith.generator.driver;

import dev.regsmith.generator.Generated;
import org.junit.jupiter.api.Test;

/** What a procedure makes of aliased codes, invalid BCD, halves and values in several registers. */
class ConditionsTest {
  private static void run(String script) {
    Generated.run(
        """
        format: 1
        chip: Timer
        bus: {auto-increment: true}
        registers:
          MINUTES: {address: 1, reset: 0, fields: {M: {bits: 6:0, encoding: bcd, range: 0..59}}}
          SETUP: {address: 3, reset: 0, fields: {K: {bits: 1:0, enum: &k {0: A, 1..2: B}}, L: {bits: 3:2, enum: *k}}}
          LOW: {address: 8, access: ro}
          HIGH: {address: 9, access: ro, fields: {VALID: {bits: 7}, TOP: {bits: 3:0}}}
        composites:
          COUNT: {parts: [TOP, LOW], read-order: [LOW, HIGH]}
        equations:
          LATE: {formula: "if(M > 30, 1, 0)"}
        procedures:
          EXPECT: {arguments: {X: SETUP.K}, steps: [{require: K == X}]}
          EXPECT_NOT: {arguments: {X: SETUP.K}, steps: [{require: K != X}]}
          SAME_NAME: {steps: [{require: K == L}]}
          SAME_BITS: {steps: [{require: code(K) == code(L), summary: The bits differ.}]}
          NOT_ZERO: {steps: [{require: M != 0}]}
          CLAMP: {gives: {M: "if(M > 30, 30, 1)"}}
          HALVE: {arguments: {X: {range: 0..100}}, steps: [{set: {M: X / 2}}]}
          PULSE: {arguments: {F: {unit: Hz}}, steps: [{set: {K: B}}, {wait: 1 / F}, {set: {K: A}}]}
          MEASURE: {steps: [{until: VALID == 1, timeout: 10 ms}], gives: {COUNT: COUNT}}
        """,
        """
        var hardware = sim.attach(0x10, new TimerSimulator());
        var chip = new chips.timer.Timer(bus, 0x10);
        """
            + script);
  }

  @Test
  void codesWithOneNameAreEqualUnlessTheBitsAreAskedFor() {
    run(
        """
        hardware.preset("SETUP.K", 2);
        hardware.preset("SETUP.L", 1);
        chip.expect(K.B);
        chip.expectNot(K.A);
        chip.sameName();
        assertThatThrownBy(() -> chip.expectNot(K.B)).hasMessageStartingWith("a requirement does not hold; Timer");
        assertThatThrownBy(() -> chip.expect(K.A)).isInstanceOf(ProcedureException.class);
        assertThatThrownBy(chip::sameBits).hasMessageStartingWith("The bits differ. Timer at 0x10");
        """);
  }

  @Test
  void aConditionOnInvalidBcdThrows() {
    run(
        """
        hardware.preset("MINUTES", 0x1F);
        assertThatThrownBy(chip::notZero).isInstanceOf(ProcedureException.class).hasMessageContaining("not a number");
        assertThatThrownBy(chip::clamp).isInstanceOf(ProcedureException.class).hasMessageContaining("not a number");
        assertThatThrownBy(chip::getLate).isInstanceOf(IllegalArgumentException.class).hasMessageContaining("not a number");
        """);
  }

  @Test
  void aHalfRoundsUpInBcdAsElsewhere() {
    run(
        """
        for (int twice = 0; twice <= 100; twice++) {
          chip.halve(twice);
          assertThat(chip.minutes().getM()).isEqualTo((twice + 1) / 2);
        }
        assertThat(hardware.peek("MINUTES")).isEqualTo(0x50);
        """);
  }

  @Test
  void anEndlessWaitIsRefusedBeforeAnythingIsSent() {
    run(
        """
        assertThatThrownBy(() -> chip.pulse(0)).isInstanceOf(IllegalArgumentException.class);
        assertThat(bus.transfers()).isEmpty();
        assertThat(hardware.peek("SETUP")).isZero();
        """);
  }

  @Test
  void aValueIsReadWholeAndInOrderAfterAPollOfOnePart() {
    run(
        """
        hardware.preset("HIGH.VALID", 1);
        hardware.preset("COUNT", 255);
        hardware.onRead("LOW", () -> hardware.preset("COUNT", 256));
        assertThat(chip.measure().count()).isEqualTo(256);
        """);
  }
}
