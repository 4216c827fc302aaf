package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.runtime.GuardException;
import dev.regsmith.runtime.TransferException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** What a write sends beside the field that was asked for, and what becomes of faults. */
class SideEffectsTest {
  private static final String FLAGS =
      """
      registers:
        R:
          address: 0x01
          fields:
            W1C: {bits: 7, fault: latched, on-write: one-clears}
            W0C: {bits: 6, fault: latched, on-write: zero-clears}
            W1S: {bits: 5, on-write: one-sets}
            W1T: {bits: 4, on-write: one-toggles}
            GO: {bits: 3, self-clearing: true}
            KICK: {bits: 2, access: wo}
            HOT: {bits: 1, access: ro, on-read: clear}
            EN: {bits: 0}
      """;

  @Test
  void aNeighbourIsWrittenWithEveryTriggerAtRest() {
    Rig rig = Rig.plain(FLAGS);
    rig.chip.preset("R", 0xFA);
    rig.set("EN", 1);
    rig.expect("01 41");
    assertThat(rig.chip.peek("R")).isEqualTo(0xFB);
  }

  @Test
  void eachTriggerFiresAloneAndEveryTimeEvenWithACache() {
    Rig rig = Rig.cached(FLAGS);
    rig.chip.preset("R", 0xC1);
    rig.set("W1C", 1);
    rig.set("W0C", 0);
    rig.set("W1S", 1);
    rig.set("W1T", 1);
    rig.set("KICK", 1);
    rig.batch("GO=1 GO=1");
    rig.expect("01 r1", "01 C1", "01 01", "01 61", "01 51", "01 45", "01 49", "01 49");
    assertThat(rig.chip.peek("R")).isEqualTo(0x31);
  }

  @Test
  void modifyDoesNotRestartWhatIsBusy() {
    Rig rig = Rig.plain(FLAGS);
    rig.chip.preset("R", 0xF8);
    rig.engine.modify(rig.register("R"), raw -> raw | 1);
    rig.expect("01 r1", "01 41");
  }

  @Test
  void aFaultSeenOnTheWayIsKeptThoughTheWriteFails() {
    Rig rig = Rig.plain(FLAGS);
    rig.chip.preset("R.HOT", 1);
    rig.chip.nackAfterTransfers(1);
    assertThatThrownBy(() -> rig.set("GO", 1)).isInstanceOf(TransferException.class);
    assertThat(rig.chip.peek("R.HOT")).isZero();
    assertThat(rig.takeFaults(false)).containsExactly("HOT");
    assertThat(rig.takeFaults(false)).isEmpty();
    rig.expect("01 r1", "01 48");
  }

  @Test
  void takingFaultsAcknowledgesOnlyThoseThatWereSeen() {
    Rig rig = Rig.plain(FLAGS);
    rig.chip.preset("R", 0x81);
    assertThat(rig.takeFaults(true)).containsExactly("W1C");
    rig.chip.preset("R.W0C", 1);
    assertThat(rig.takeFaults(true)).containsExactly("W0C");
    assertThat(rig.takeFaults(true)).isEmpty();
    rig.expect("01 r1", "01 C1", "01 r1", "01 01", "01 r1");
  }

  private static final String BLIND =
      """
      registers:
        W: {address: 0x02, access: wo, fields: {A: {bits: 7:4, default: 9}, B: {bits: 3:0}}}
        X: {address: 0x05}
      """;

  @Test
  void aWriteOnlyNeighbourGoesAsLastWrittenOrElseAsItsDefault() {
    Rig rig = Rig.plain(BLIND);
    assertThatThrownBy(() -> rig.set("A", 1))
        .isInstanceOf(GuardException.class)
        .hasMessageContaining("W has write-only bits whose value is unknown");
    rig.set("B", 2);
    rig.set("A", 1);
    rig.expect("02 92", "02 12");
  }

  @Test
  void aWriteOnlyValueThatNeverLeftIsNotRemembered() {
    Rig rig = Rig.cached(BLIND);
    rig.set("B", 2);
    rig.chip.nackAfterTransfers(0);
    assertThatThrownBy(() -> rig.batch("A=3 X=1 A=3")).isInstanceOf(TransferException.class);
    rig.set("B", 4);
    rig.expect("02 92", "02 32", "02 94");
  }

  @Test
  void reservedBitsAreReadFirstUnlessTheyAreReadOnly() {
    Rig rig =
        Rig.plain(
            """
            registers:
              A: {address: 0, fields: {RESERVED: {bits: 7:4, default: 0}, X: {bits: 1:0}}}
              B: {address: 1, fields: {RESERVED: {bits: 7:4, access: ro, default: 5}, Y: {bits: 3:0}}}
            """);
    rig.chip.preset("A", 0xA7);
    rig.set("X", 1);
    rig.set("Y", 1);
    rig.expect("00 r1", "00 A5", "01 51");
  }

  @Test
  void theCacheLearnsFromTheChipAndNeverServesWhatHardwareChanges() {
    Rig rig =
        Rig.cached(
            """
            registers:
              R:
                address: 0
                fields: {BUSY: {bits: 7, access: ro}, MODE: {bits: 6:0, default: 1}}
              V: {address: 1, fields: {LEVEL: {bits: 7:0, volatile: true}}}
            """);
    rig.chip.preset("R", 2);
    assertThat(rig.get("MODE")).isEqualTo(2);
    rig.set("MODE", 2);
    rig.chip.preset("R", 0x83);
    assertThat(rig.get("MODE")).isEqualTo(2);
    rig.expect("00 r1");
    rig.driver.invalidate();
    assertThat(rig.get("MODE")).isEqualTo(3);
    assertThat(rig.get("BUSY")).isEqualTo(1);
    rig.set("LEVEL", 4);
    rig.set("LEVEL", 4);
    rig.expect("00 r1", "00 r1", "01 04", "01 04");
  }

  @Test
  void twoThreadsLoseNoUpdate() {
    Rig rig = Rig.plain("registers: {R: {address: 0, fields: {A: {bits: 7:4}, B: {bits: 3:0}}}}");
    // Gives the other thread its chance between the read and the write of each update.
    rig.chip.onRead("R", Thread::yield);
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(() -> count(rig, "A"), work -> new Thread(work).start());
    count(rig, "B");
    other.join();
    assertThat(rig.chip.peek("R")).isEqualTo(0xFF);
  }

  private static void count(Rig rig, String field) {
    for (int i = 0; i < 320; i++) {
      rig.set(field, i % 16);
      assertThat(rig.get(field)).isEqualTo(i % 16);
    }
  }
}
