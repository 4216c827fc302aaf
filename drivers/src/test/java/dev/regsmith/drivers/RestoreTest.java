package dev.regsmith.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.regsmith.drivers.bh1750.Bh1750;
import dev.regsmith.drivers.bh1750.Bh1750Simulator;
import dev.regsmith.drivers.bme280.Bme280;
import dev.regsmith.drivers.bme280.Bme280Simulator;
import dev.regsmith.drivers.bme280.Filter;
import dev.regsmith.drivers.bme280.Mode;
import dev.regsmith.drivers.bme280.StandbyTime;
import dev.regsmith.drivers.ds3231.Ds3231;
import dev.regsmith.drivers.ds3231.Ds3231Simulator;
import dev.regsmith.drivers.mcp23017.Mcp23017;
import dev.regsmith.drivers.mcp23017.Mcp23017Simulator;
import dev.regsmith.drivers.mpu6050.Mpu6050;
import dev.regsmith.drivers.mpu6050.Mpu6050Simulator;
import dev.regsmith.drivers.scd41.Scd41;
import dev.regsmith.drivers.scd41.Scd41Simulator;
import dev.regsmith.drivers.sht31.Sht31;
import dev.regsmith.drivers.sht31.Sht31Simulator;
import dev.regsmith.drivers.ssd1306.Ssd1306;
import dev.regsmith.drivers.ssd1306.Ssd1306Simulator;
import dev.regsmith.runtime.Snapshot;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.sim.RecordingBus;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A restore makes the program's settings again, in its order, and repeats no one-off action. */
class RestoreTest {
  private final SimulatedI2cBus board = new SimulatedI2cBus();
  private final Adapter adapter = new Adapter(board);
  private final RecordingBus wire = new RecordingBus(adapter);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void relaysThatAreOffStayOff(boolean fromSnapshot) {
    Mcp23017Simulator chip = board.attach(0x20, new Mcp23017Simulator());
    Mcp23017 port = new Mcp23017(wire, 0x20);
    port.startUp(0, 0, 0xFFFF);
    port.writePins(0);
    port.writePins(0xFEFD);
    Snapshot saved = port.snapshot();
    chip.powerCycle();
    List<Long> levels = new ArrayList<>();
    chip.onWrite("IODIR_A", raw -> levels.add(chip.peek("OLAT_A")));
    chip.onWrite("IODIR_B", raw -> levels.add(chip.peek("OLAT_B")));

    if (fromSnapshot) {
      new Mcp23017(wire, 0x20).restore(saved);
    } else {
      port.restore();
    }

    assertThat(levels).containsExactly(0xFDL, 0xFEL);
  }

  @Test
  void aContinuousModeComesBackAndASingleConversionDoesNot() {
    Bme280Simulator chip = board.attach(0x76, new Bme280Simulator());
    Bme280 sensor = new Bme280(wire, 0x76);
    sensor.startContinuous(StandbyTime.values()[1], Filter.OFF);
    Snapshot running = sensor.snapshot();

    chip.powerCycle();
    sensor.restore();
    assertThat(sensor.ctrlMeas().getMode()).isEqualTo(Mode.NORMAL);

    sensor.measure();
    chip.powerCycle();
    wire.clear();
    sensor.restore();
    // CTRL_MEAS is 0xF4: oversampling 001 twice, and mode 00.
    assertThat(String.join(" ", wire.writes())).endsWith("F4 24");

    sensor.restore(running);
    assertThat(sensor.ctrlMeas().getMode()).isEqualTo(Mode.NORMAL);
  }

  @Test
  void theTimeOfDayIsNotASetting() {
    board.attach(0x68, new Ds3231Simulator());
    Ds3231 clock = new Ds3231(wire, 0x68);
    clock.setTime(2026, 12, 21, 9, 59, 59, 1);
    clock.minutes().setMinute(30);
    new Ds3231(board, 0x68).minutes().setMinute(45);

    clock.restore();

    assertThat(clock.minutes().getMinute()).isEqualTo(45);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "restore",
        "brown-out, restore",
        "brown-out, invalidate",
        "brown-out, snapshot",
        "lost ACK"
      })
  void aSensitivityThatCommandsSetIsRestoredAndDoubted(String event) {
    Bh1750Simulator chip = board.attach(0x23, new Bh1750Simulator());
    chip.setIlluminanceLux(1000);
    Bh1750 sensor = new Bh1750(wire, 0x23);
    sensor.setSensitivity(138);
    Snapshot saved = sensor.snapshot();
    if (event.startsWith("brown-out")) {
      chip.powerCycle();
    }
    switch (event.replace("brown-out, ", "")) {
      case "restore" -> sensor.restore();
      case "invalidate" -> sensor.invalidate();
      case "snapshot" -> sensor.restore(saved);
      default -> {
        adapter.loseAckAfter(0);
        assertThatThrownBy(() -> sensor.setSensitivity(40)).isInstanceOf(TransferException.class);
      }
    }

    assertThat(sensor.measure().illuminanceLux()).isCloseTo(1000, within(1.0));
    assertThat(chip.peek("SET_HIGH_BITS.HIGH_BITS")).isEqualTo(138 / 32);
  }

  @Test
  void aGetterAlsoSendsADoubtedSettingAgainAndWaitsForANewConversion() {
    Bh1750Simulator chip = board.attach(0x23, new Bh1750Simulator());
    chip.setIlluminanceLux(1000);
    Bh1750 sensor = new Bh1750(wire, 0x23);
    sensor.setSensitivity(138);
    sensor.startContinuous();
    chip.powerCycle();
    sensor.invalidate();
    wire.clear();
    long start = board.clock().nanos();

    assertThat(sensor.latest().getIlluminanceLux()).isCloseTo(1000, within(1.0));

    // 138 is 4 * 32 + 10, and doubles the 180 ms of a conversion.
    assertThat(wire.writes()).containsExactly("44", "6A", "10");
    assertThat(board.clock().nanos() - start).isEqualTo(360_000_000);
  }

  @Test
  void aSnapshotTakesACommandsSettingBackToItsDefault() {
    board.attach(0x23, new Bh1750Simulator());
    Bh1750 sensor = new Bh1750(wire, 0x23);
    Snapshot fresh = sensor.snapshot();
    sensor.setSensitivity(138);
    sensor.startContinuous();
    wire.clear();

    sensor.restore(fresh);

    // POWER_DOWN, and then 69 as 2 * 32 + 5.
    assertThat(wire.writes()).containsExactly("00", "42", "65");
    assertThat(fresh.differences(sensor.snapshot())).isEmpty();
  }

  @Test
  void aModeIsStoppedFirstAndStartedLastAndActionsAreNotRepeated() {
    board.attach(0x62, new Scd41Simulator());
    Scd41 sensor = new Scd41(wire);
    sensor.startPeriodicMeasurement();
    sensor.stopPeriodicMeasurement();
    sensor.performForcedRecalibration(400);
    sensor.setSensorAltitude(100);
    sensor.persistSettings();
    sensor.startLowPowerPeriodicMeasurement();
    wire.clear();

    sensor.restore();

    assertThat(wire.writes())
        .map(bytes -> bytes.substring(0, 5))
        .containsExactly("3F 86", "24 27", "21 AC");
  }

  @Test
  void aDisplayIsTurnedOnAfterItsChargePump() {
    board.attach(0x3C, new Ssd1306Simulator());
    Ssd1306 display = new Ssd1306(wire, 0x3C);
    display.startUp();
    display.setContrast(5);
    wire.clear();

    display.restore();

    assertThat(wire.writes()).containsSubsequence("00 8D 14", "00 81 05").endsWith("00 AF");
    assertThat(wire.writes()).doesNotContain("00 AE");
  }

  @Test
  void theWaitAfterSeveralStepsFollowsWhicheverOfThemIsRepeated() {
    Mpu6050Simulator chip = board.attach(0x68, new Mpu6050Simulator());
    Mpu6050 sensor = new Mpu6050(wire, 0x68);
    sensor.startUp();
    chip.powerCycle();
    long[] woken = new long[1];
    chip.onWrite("PWR_MGMT_1", raw -> woken[0] = board.clock().nanos());

    sensor.restore();

    assertThat(board.clock().nanos() - woken[0]).isEqualTo(100_000_000);
  }

  @Test
  void aSnapshotThatRestartsAModeWaitsAsTheProgramDid() {
    board.attach(0x23, new Bh1750Simulator());
    Bh1750 sensor = new Bh1750(wire, 0x23);
    sensor.startContinuous();
    Snapshot running = sensor.snapshot();
    sensor.stopContinuous();
    long before = board.clock().nanos();

    sensor.restore(running);

    assertThat(board.clock().nanos() - before).isGreaterThanOrEqualTo(180_000_000);
  }

  @Test
  void aSettingThatNoCommandUndoesStillShowsAsADifference() {
    board.attach(0x44, new Sht31Simulator());
    Sht31 sensor = new Sht31(wire, 0x44);
    Snapshot before = sensor.snapshot();
    sensor.writeHighAlertSet(30, 50);

    sensor.restore(before);

    assertThat(sensor.snapshot().differences(before)).isNotEmpty();
  }

  @Test
  void aBatchCanReadAValueWhoseSettingIsInDoubt() {
    board.attach(0x23, new Bh1750Simulator());
    Bh1750 sensor = new Bh1750(wire, 0x23);
    sensor.startContinuous();
    sensor.invalidate();
    wire.clear();

    sensor.batch(() -> sensor.latest().read());

    assertThat(wire.writes()).endsWith("10");
  }
}
