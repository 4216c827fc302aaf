package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.runtime.GuardException;
import dev.regsmith.runtime.Snapshot;
import dev.regsmith.runtime.sim.BreachError;
import java.math.BigInteger;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A register whose own bits select its layout, in the driver and in the simulator. */
class SelfSelectedLayoutsTest {
  private static final String TIMER =
      """
      registers:
        COUNT:
          address: 0
          reset: 0
          when: MODE == 0
          fields:
            MODE: {bits: 7:6}
            IRQ: {bits: 5}
            LIMIT: {bits: 4:0, range: 0..20}
        PULSE:
          address: 0
          overlays: COUNT
          when: COUNT.MODE == 1 or COUNT.MODE == 2
          fields:
            MODE: {bits: 7:6}
            IRQ: {bits: 5}
            HIGH: {bits: 4:3, write-when: EN == 0}
            WIDTH: {bits: 2:0, range: 1..7}
        CONTROL: {address: 1, reset: 0, fields: {EN: {bits: 0}}}
      equations:
        TICKS: {formula: "if(COUNT.MODE == 0, LIMIT, WIDTH)"}
        TWICE: {formula: 2 * LIMIT}
      """;

  private final Rig rig = Rig.plain(TIMER);

  @Test
  void onlyTheFieldsOfTheSelectedLayoutAreThere() {
    rig.send("00 7B");

    assertThat(rig.get("WIDTH")).isEqualTo(3);
    rig.expect("00 r1");
    assertThat(rig.get("COUNT.MODE")).isEqualTo(1);
    assertThat(rig.get("COUNT.IRQ")).isEqualTo(1);
    assertThat(rig.engine.read(rig.register("COUNT"))).isEqualTo(0x7B);
    assertThatThrownBy(() -> rig.get("LIMIT"))
        .isInstanceOf(GuardException.class)
        .hasMessageContaining("COUNT.LIMIT is there only while MODE == 0");
    assertThatThrownBy(() -> rig.set("LIMIT", 2)).isInstanceOf(GuardException.class);
    rig.set("COUNT.IRQ", 0);
    assertThat(rig.writesAndWaits()).containsExactly("00 5B");
  }

  @Test
  void aModeWithoutALayoutHasOnlyItsSelector() {
    rig.set("PULSE.MODE", 3);

    assertThat(rig.get("COUNT.MODE")).isEqualTo(3);
    assertThatThrownBy(() -> rig.get("COUNT.IRQ")).isInstanceOf(GuardException.class);
  }

  @Test
  void aFormulaMayUseOnlyTheFieldsThatAreThere() {
    rig.send("00 5B");

    assertThat(rig.engine.getEquation(0)).isEqualTo(3);
    assertThatThrownBy(() -> rig.engine.getEquation(1)).isInstanceOf(GuardException.class);
  }

  @Test
  void oneWriteSwitchesTheLayoutAndFillsIt() {
    rig.batch("WIDTH=5 PULSE.MODE=2");

    assertThat(rig.writesAndWaits()).containsExactly("00 85");
  }

  @Test
  void aWriteIsHeldToTheCodesOfTheLayoutThatItSelects() {
    rig.send("00 5F");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> rig.engine.write(rig.register("PULSE"), 0x15))
        .withMessageContaining("COUNT.LIMIT: code 21 is reserved");
    assertThatThrownBy(() -> rig.send("00 15"))
        .isInstanceOf(BreachError.class)
        .hasMessageContaining("COUNT.LIMIT was set to the reserved code 21");
    assertThatThrownBy(() -> rig.send("00 48")).hasMessageContaining("PULSE.WIDTH");
  }

  @Test
  void aGuardBindsOnlyInItsLayout() {
    rig.set("EN", 1);
    rig.set("LIMIT", 17);
    rig.set("COUNT.MODE", 1);

    assertThatThrownBy(() -> rig.set("HIGH", 1)).hasMessageContaining("only while EN == 0");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSnapshotBringsBackItsLayoutFromAnyOther(boolean cached) {
    for (String from : new String[] {"00", "14", "5F", "A1", "C0"}) {
      for (String to : new String[] {"00", "34", "5F", "89"}) {
        Rig saved = Rig.plain(TIMER);
        saved.send("00 " + to);
        saved.send("01 01");
        Rig other = new Rig(TIMER, cached, 64);
        other.send("00 " + from);
        other.send("01 01");

        other.driver.restore(saved.driver.snapshot());

        assertThat(other.receive("00", 1) + other.receive("01", 1)).isEqualTo(to + "01");
      }
    }
  }

  @Test
  void aSnapshotHasOnlyTheSelectedLayout() {
    rig.send("00 43");

    assertThat(rig.driver.snapshot().codes())
        .containsEntry("PULSE.WIDTH", BigInteger.valueOf(3))
        .doesNotContainKey("COUNT.LIMIT");
  }

  @Test
  void aRestoreSkipsTheFieldsOfALayoutThatItsSnapshotDoesNotSelect() {
    rig.driver.restore(
        new Snapshot(
            "Demo",
            Map.of(
                "COUNT.LIMIT", BigInteger.valueOf(9),
                "PULSE.MODE", BigInteger.ONE,
                "PULSE.WIDTH", BigInteger.TWO)));

    assertThat(rig.writesAndWaits()).containsExactly("00 42");
  }

  @Test
  void aRestoreAfterALossOfPowerSwitchesInOneWrite() {
    rig.set("LIMIT", 4);
    rig.set("PULSE.MODE", 1);
    rig.set("WIDTH", 6);
    rig.chip.powerCycle();
    rig.clear();

    rig.driver.restore();

    assertThat(rig.writesAndWaits()).containsExactly("00 46");
  }

  @Test
  void eachCopyOfABlockHasItsOwnLayout() {
    Rig block =
        Rig.plain(
            """
            blocks:
              CH:
                index: 0..1
                address: 0
                stride: 1
                registers:
                  A: {offset: 0, reset: 0, when: M == 0, fields: {M: {bits: 7}, X: {bits: 3:0}}}
                  B: {offset: 0, overlays: A, when: M == 1, fields: {M: {bits: 7}, Y: {bits: 1:0}}}
            """);
    block.send("01 82");

    assertThat(block.get("CH[0].X")).isZero();
    assertThat(block.get("CH[1].Y")).isEqualTo(2);
    assertThatThrownBy(() -> block.get("CH[1].X")).isInstanceOf(GuardException.class);
  }

  @Test
  void hardwareMaySelectTheLayout() {
    Rig status =
        Rig.plain(
            """
            registers:
              A: {address: 0, reset: 0, when: M == 0, fields: {M: {bits: 7, access: ro}, X: {bits: 3:0}}}
              B:
                address: 0
                overlays: A
                when: M == 1
                fields: {M: {bits: 7, access: ro}, Y: {bits: 1:0, range: 0..2}}
            """);
    status.set("X", 3);
    status.chip.preset("A.M", 1);
    status.set("Y", 1);

    assertThatThrownBy(() -> status.set("X", 1)).isInstanceOf(GuardException.class);
    assertThatThrownBy(() -> status.send("00 03")).hasMessageContaining("B.Y");
  }

  @Test
  void aFieldThatReadsTheSameInBothLayoutsMayBeWrittenBeforeTheSwitch() {
    Rig clock =
        Rig.plain(
            """
            registers:
              LONG: {address: 0, reset: 0, when: M == 0, fields: {M: {bits: 6}, HOUR: {bits: 5:0}}}
              SHORT:
                address: 0
                overlays: LONG
                when: M == 1
                fields: {M: {bits: 6}, PM: {bits: 5}, HOUR: {bits: 4:0}}
            """);
    clock.set("SHORT.HOUR", 8);
    clock.set("SHORT.M", 1);

    assertThat(clock.writesAndWaits()).containsExactly("00 08", "00 48");
    assertThatThrownBy(() -> clock.set("LONG.HOUR", 0x23)).isInstanceOf(GuardException.class);
  }
}
