package dev.regsmith.generator.driver;

import dev.regsmith.generator.Generated;
import org.junit.jupiter.api.Test;

/** Guards, ranges and settling times hold for every write that reaches the wire. */
class WireRulesTest {
  private static void run(String script) {
    Generated.run(
        """
        format: 1
        chip: Gate
        registers:
          CONTROL: {address: 0, reset: 0, fields: {EN: {bits: 0}}}
          ONE: {address: 1, reset: 0, fields: {V: {bits: 7:0, range: 0..100, write-when: EN == 0, settle: 5 ms}}}
          ALL: {address: 2, reset: 0, access: wo, also-writes: [ONE], fields: {V: {bits: 7:0}}}
          CELL:
            address: 5
            reset: 0
            erase: 0
            settle: 1 ms
            fields: {LOCKED: {bits: 7:4, write-when: EN == 0}, FREE: {bits: 3:0}}
          SEALED:
            address: 6
            reset: 0x01
            erase: 0
            fields: {KEY: {bits: 7:4, write-when: OPEN == 1}, OPEN: {bits: 0}}
        """,
        """
        var hardware = sim.attach(0x10, new GateSimulator());
        var chip = new Gate(bus, 0x10);
        """
            + script);
  }

  @Test
  void aWriteAnswersToTheRegistersInWhichItLands() {
    run(
        """
        assertThatThrownBy(() -> chip.all().setV(200)).hasMessageContaining("ONE.V: code 200 is reserved");
        chip.all().setV(1);
        assertThat(sim.clock().nanos()).isEqualTo(5_000_000);
        chip.control().setEn(true);
        assertThatThrownBy(() -> chip.all().setV(2))
            .isInstanceOf(GuardException.class)
            .hasMessageEndingWith("ONE.V may change only while EN == 0");
        assertThat(bus.writes()).containsExactly("02 01", "00 01");
        assertThat(hardware.peek("ONE.V")).isEqualTo(1);
        """);
  }

  @Test
  void theSimulatorJudgesALandingToo() {
    run(
        """
        assertThatThrownBy(() -> sim.write(0x10, new byte[] {2, (byte) 200}, 2)).hasMessageContaining("reserved code 200");
        sim.write(0x10, new byte[] {2, 1}, 2);
        assertThatThrownBy(() -> chip.control().read()).hasMessageContaining("too soon after a change of ONE.V");
        sim.clock().sleep(5_000_000);
        hardware.preset("CONTROL.EN", 1);
        assertThatThrownBy(() -> sim.write(0x10, new byte[] {2, 2}, 2)).hasMessageContaining("only while EN == 0");
        hardware.preset("CELL", 0x50);
        assertThatThrownBy(() -> sim.write(0x10, new byte[] {5, 0}, 2)).hasMessageContaining("CELL.LOCKED was changed");
        """);
  }

  @Test
  void anEraseAnswersToTheGuardsOfItsWholeCell() {
    run(
        """
        chip.cell().setLocked(5);
        chip.control().setEn(true);
        bus.clear();
        assertThatThrownBy(() -> chip.cell().setFree(1)).hasMessageContaining("CELL.LOCKED may change only while EN == 0");
        assertThatThrownBy(() -> chip.sealed().setKey(1)).hasMessageEndingWith("a write to SEALED erases it first");
        assertThat(bus.writes()).isEmpty();
        assertThat(hardware.peek("CELL")).isEqualTo(0x50);
        """);
  }

  @Test
  void aRestoreOpensTheGuardsThatAnEraseNeeds() {
    run(
        """
        chip.cell().modify(r -> r.withLocked(5).withFree(3));
        chip.control().setEn(true);
        hardware.preset("CELL.FREE", 0);
        bus.clear();
        chip.restore();
        assertThat(bus.writes()).containsExactly("00 00", "05 00", "05 53", "00 01");
        """);
  }
}
