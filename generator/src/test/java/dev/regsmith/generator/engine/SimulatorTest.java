package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.runtime.BusException;
import dev.regsmith.runtime.sim.BreachError;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The simulator under a driver that sends its own bytes. */
class SimulatorTest {
  private final Rig rig =
      Rig.plain(
          """
          bus: {power-up: 2 ms, byte-order: big}
          registers:
            CONTROL:
              address: 0
              fields:
                BOOST: {bits: 3, default: 0, settle: 10 us}
                FREQ: {bits: 2:1, default: 0, range: 0..2, write-when: EN == 0}
                EN: {bits: 0, default: 1}
            STATUS:
              address: 1
              access: ro
              fields:
                STUCK: {bits: 2, fault: latched}
                HOT: {bits: 1, fault: live}
                SHORT: {bits: 0, fault: latched, on-read: clear}
            LOW: {address: 2, fields: {L: {bits: 3:0}, OTHER: {bits: 7:4}}}
            HIGH: {address: 3}
            WIDE: {address: 4, width: 16}
            SPLIT: {address: 6, width: 16, addressing: byte, fields: {M: {bits: 9:8, range: 0..2}}}
            DATA: {address: 8, fifo: true}
          composites:
            PWM: {parts: [HIGH, LOW.L], commit: HIGH}
          """);

  @Test
  void eachKindOfFaultLastsAsItsSpecSays() {
    List<String> faults = List.of("STUCK", "HOT", "SHORT");
    faults.forEach(fault -> rig.fault(fault, true));
    assertThat(rig.receive("01", 1)).isEqualTo("07");
    assertThat(rig.receive("01", 1)).isEqualTo("07");
    faults.forEach(fault -> rig.fault(fault, false));
    assertThat(rig.receive("01", 1)).isEqualTo("05");
    assertThat(rig.receive("01", 1)).isEqualTo("04");
    rig.fault("HOT", true);
    rig.chip.powerCycle();
    assertThat(rig.chip.peek("STATUS")).isEqualTo(2);
  }

  @Test
  void aCompositeTakesEffectAtItsCommitAndNotBefore() {
    rig.send("02 04");
    rig.chip.preset("LOW.OTHER", 1);
    assertThat(rig.chip.peek("PWM")).isEqualTo(4);
    assertThat(rig.chip.effective("PWM")).isZero();
    rig.send("03 12");
    assertThat(rig.chip.effective("PWM")).isEqualTo(0x124);
    rig.chip.preset("PWM", 7);
    assertThat(rig.chip.effective("PWM")).isEqualTo(7);
  }

  @Test
  void hooksSeeWritesAndPrepareReads() {
    rig.chip.onWrite("WIDE", raw -> rig.chip.preset("HIGH", raw >> 8));
    rig.chip.onRead("LOW", () -> rig.chip.preset("LOW", 0x55));
    rig.send("04 12 34");
    assertThat(rig.receive("03", 1)).isEqualTo("12");
    assertThat(rig.receive("02", 1)).isEqualTo("55");
    assertThatThrownBy(() -> rig.chip.preset("HIGH", 256))
        .hasMessage("HIGH: 256 is outside 0..255");
    assertThatThrownBy(() -> rig.chip.peek("NOPE")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aNackFallsOnceAndDropsAHalfWrittenRegister() {
    rig.chip.nackAfterTransfers(1);
    rig.send("03 01");
    assertThatThrownBy(() -> rig.send("03 02")).isInstanceOf(BusException.class);
    assertThat(rig.receive("03", 1)).isEqualTo("01");
    rig.chip.nackAfterBytes(2);
    assertThatThrownBy(() -> rig.send("04 12 34")).hasMessage("byte 3 was not acknowledged");
    assertThat(rig.receive("04", 2)).isEqualTo("00 00");
    assertThatThrownBy(() -> rig.bus.write(0x29, new byte[2], 2))
        .hasMessage("no chip acknowledged address 0x29");
  }

  @Test
  void forbiddenWritesAreBreaches() {
    breach("00 03", "CONTROL.FREQ was changed, but may change only while EN == 0");
    rig.send("00 00");
    breach("00 06", "CONTROL.FREQ was set to the reserved code 3");
    breach("06 03", "SPLIT.M was set to the reserved code 3");
    breach("05 00", "no register is at address 0x05");
    breach("02 00 00", "a transfer ran on past LOW, but the address does not advance");
    breach("04 12", "WIDE got 1 of its 2 bytes");
    assertThatThrownBy(() -> rig.receive("08", 1))
        .isInstanceOf(BreachError.class)
        .hasMessageContaining("DATA, which holds 0");
  }

  @Test
  void hasteIsABreach() {
    rig.send("00 09");
    rig.bus.clock().sleep(9_999);
    breach("03 00", "accessed 1 ns too soon after a change of CONTROL.BOOST");
    rig.bus.clock().sleep(1);
    rig.send("00 09");
    rig.send("03 00");
    rig.chip.powerCycle();
    breach("03 00", "accessed 2000000 ns too soon after power-up");
  }

  private void breach(String bytes, String message) {
    assertThatThrownBy(() -> rig.send(bytes))
        .isInstanceOf(BreachError.class)
        .hasMessageStartingWith("Demo: " + message);
  }
}
