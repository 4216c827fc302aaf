package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.regsmith.runtime.BusException;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.engine.WritableFlags;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Bursts, bridges, size limits, and what a batch says when it fails. */
class BatchTest {
  private static final String MAP =
      """
      registers:
        A: {address: 0}
        B: {address: 1}
        C: {address: 2}
        D: {address: 3, fields: {GO: {bits: 7, self-clearing: true}, X: {bits: 6:4}, Y: {bits: 3:0}}}
        E: {address: 4}
      """;
  private static final String BURSTS = "bus: {auto-increment: true}\n" + MAP;

  @Test
  void burstsNeedAutoIncrementAndAscendingCalls() {
    Rig single = Rig.plain(MAP);
    single.batch("A=1 B=2");
    single.expect("00 01", "01 02");
    Rig rig = Rig.plain(BURSTS);
    rig.batch("B=2 C=3 A=1 X=1 Y=2 E=5");
    rig.expect("01 02 03", "00 01", "03 12 05");
  }

  @Test
  void aGapIsBridgedOnlyWithWhatIsKnownAndHarmless() {
    Rig rig = Rig.cached(BURSTS);
    rig.batch("A=1 C=3");
    rig.expect("00 01", "02 03");
    rig.batch("B=9 X=0 Y=0");
    rig.clear();
    rig.batch("A=2 C=4 E=5");
    rig.expect("00 02 09 04", "04 05");
    rig.batch("A=3 Y=1");
    rig.expect("00 03", "03 01");
  }

  @Test
  void burstsKeepWithinTheLimitOfTheBus() {
    Rig rig = new Rig(BURSTS, false, 4);
    rig.batch("A=1 B=2 C=3 X=0 Y=4 E=5 A=6");
    rig.expect("00 01 02 03", "03 04 05", "00 06");
    rig.driver.snapshot();
    rig.expect("00 r3", "03 r2");
  }

  @Test
  void aReadInABatchShowsTheWritesHeldBack() {
    Rig rig = Rig.plain(MAP);
    rig.driver.batch(
        () -> {
          rig.set("A", 7);
          rig.set("B", rig.get("A") + 1);
          rig.expect();
        });
    rig.expect("00 07", "01 08");
  }

  @Test
  void aFailureSaysWhatWasSentAndLeavesTheRestUnknown() {
    Rig rig = Rig.cached(BURSTS);
    rig.chip.nackAfterBytes(4);
    TransferException failure =
        catchThrowableOfType(TransferException.class, () -> rig.batch("E=5 A=1 B=2 E=6"));
    assertThat(failure)
        .hasMessage(
            "byte 3 was not acknowledged; Demo at 0x28: writing A (0x00) failed;"
                + " sent: [E]; not sent: [A, B, E]")
        .hasCauseExactlyInstanceOf(BusException.class);
    assertThat(failure.register()).isEqualTo("A");
    assertThat(failure.sent()).containsExactly("E");
    assertThat(failure.unsent()).containsExactly("A", "B", "E");
    assertThat(List.of(rig.get("A"), rig.get("B"), rig.get("E"))).containsExactly(1L, 0L, 5L);
    rig.expect("04 05", "00 01 02", "00 r1", "01 r1", "04 r1");
  }

  @Test
  void flagsTouchOnlyTheRegisterOfTheirChannel() {
    Rig rig =
        Rig.plain(
            """
            registers: {HIGH: {address: 0}, LOW: {address: 1}}
            flags: {ON: {index: 1..16, parts: [HIGH, LOW]}}
            """);
    WritableFlags flags = new WritableFlags(rig.engine, rig.id("ON"), "1..16");
    flags.setOnly(1, 16);
    flags.set(9, true);
    assertThat(flags.get(2)).isFalse();
    rig.expect("00 80", "01 01", "00 r1", "00 81", "01 r1");
    assertThat(flags.getAll()).containsExactly(1, 9, 16);
    assertThatThrownBy(() -> flags.get(17)).hasMessage("ON: 17 is outside 1..16");
  }
}
