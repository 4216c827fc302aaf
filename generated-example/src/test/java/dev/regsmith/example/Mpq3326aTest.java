package dev.regsmith.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.regsmith.example.chips.mpq3326a.Fpwm;
import dev.regsmith.example.chips.mpq3326a.Mpq3326a;
import dev.regsmith.example.chips.mpq3326a.Mpq3326aSimulator;
import dev.regsmith.example.chips.mpq3326aburst.Mpq3326aBurst;
import dev.regsmith.example.chips.mpq3326aburst.Mpq3326aBurstSimulator;
import dev.regsmith.runtime.GuardException;
import dev.regsmith.runtime.Snapshot;
import dev.regsmith.runtime.sim.BreachError;
import dev.regsmith.runtime.sim.RecordingBus;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Mpq3326aTest {
  private final SimulatedI2cBus board = new SimulatedI2cBus();
  private final RecordingBus bus = new RecordingBus(board);
  private final Mpq3326aSimulator hardware = board.attach(0x30, new Mpq3326aSimulator());
  private final Mpq3326a chip = new Mpq3326a(bus, 0x30);

  @Test
  void all58DefaultsMatchTheMap() {
    List<Integer> map = new ArrayList<>(List.of(0x01, 0x00, 0x01, 0x6A, 0xFF, 0xFF, 0, 0, 0, 0));
    for (int channel = 1; channel <= 16; channel++) {
      map.addAll(List.of(0x3F, 0x0F, 0xFF));
    }

    assertThat(Wire.bytes(board, 0x30, 58)).isEqualTo(map);
    assertThat(chip.frfsh().getHertz()).isEqualTo(300);
  }

  @Test
  void aDutyTakesEffectWithItsHighByte() {
    chip.channel(16).pwmLsb().setPwm(0x3);
    assertThat(hardware.effective("CHANNEL[16].PWM")).isEqualTo(0xFFF);

    chip.channel(16).pwm().set(0xABC);

    assertThat(bus.writes()).containsExactly("38 03", "38 0C", "39 AB");
    assertThat(hardware.effective("CHANNEL[16].PWM")).isEqualTo(0xABC);
    assertThatThrownBy(() -> chip.channel(17)).hasMessage("CHANNEL: 17 is outside 1..16");
  }

  @Test
  void theHighByteIsWrittenEvenIfOnlyTheLowOneChanged() {
    Mpq3326a cached = Mpq3326a.builder(bus, 0x30).cached().build();
    cached.channel(1).pwm().set(0x800);
    bus.clear();

    cached.channel(1).pwm().set(0x801);

    assertThat(bus.writes()).containsExactly("0B 01", "0C 80");
  }

  @Test
  void theRefreshFrequencyFollowsFpwm() {
    chip.pwmFrequency().setFpwm(Fpwm.HZ_330);
    bus.clear();

    // 127500 Hz * 330 / 250 / 561 = 300 Hz, and 561 is 0x8C << 2 | 1.
    assertThat(chip.frfsh().setHertz(300)).isCloseTo(300, within(1e-9));
    chip.frfsh().setOff();

    assertThat(bus.writes()).containsExactly("02 01", "03 8C", "02 00", "03 00");
    assertThat(chip.frfsh().getHertz()).isNaN();
    assertThatThrownBy(() -> chip.frfsh().setHertz(100))
        .hasMessage("FRFSH: 100 Hz is outside 164.516 Hz to 168300 Hz");
  }

  @Test
  void readingTheRefreshFrequencyKeepsTheTemperatureFault() {
    hardware.preset("REFRESH_LSB.FT_OTP", 1);

    chip.frfsh().set(chip.frfsh().get() + 1);

    assertThat(hardware.peek("REFRESH_LSB")).isEqualTo(0b010);
    assertThat(chip.takeFaults()).containsExactly(Mpq3326a.Fault.FT_OTP);
  }

  @Test
  void faultsAndSwitchesGoByChannelNumber() {
    hardware.preset("OPEN_HIGH", 0x01);
    hardware.preset("SHORT_LOW", 0x04);

    chip.channelEnable().set(10, false);

    assertThat(bus.transfers()).map(RecordingBus.Transfer::written).containsExactly("04", "04 FD");
    assertThat(chip.ledOpen().get(9)).isTrue();
    assertThat(chip.takeFaults())
        .map(fault -> fault.kind() + " " + fault.channel().getAsInt())
        .containsExactly("LED_OPEN 9", "LED_SHORT 3");
  }

  @Test
  void fpwmChangesOnlyWhileOffAndThenSettles() {
    chip.pwmFrequency().setFpwm(Fpwm.HZ_220);
    assertThat(board.clock().nanos()).isEqualTo(10_000);
    chip.control().setEn(true);

    assertThatThrownBy(() -> chip.pwmFrequency().setFpwm(Fpwm.HZ_280))
        .isInstanceOf(GuardException.class)
        .hasMessage("MPQ3326A at 0x30: PWM_FREQUENCY.FPWM may change only while CONTROL.EN == 0");
    assertThat(bus.writes()).containsExactly("00 00", "01 01");
    assertThatThrownBy(() -> board.write(0x30, new byte[] {0x00, 0x02}, 2))
        .isInstanceOf(BreachError.class);
  }

  @Test
  void restoringASnapshotTurnsTheChipOffForFpwm() {
    chip.control().setEn(true);
    Snapshot running = chip.snapshot();
    chip.batch(
        () -> {
          chip.control().setEn(false);
          chip.pwmFrequency().setFpwm(Fpwm.HZ_330);
          chip.control().setEn(true);
        });
    assertThat(running.differences(chip.snapshot())).containsExactly("PWM_FREQUENCY.FPWM: 1 -> 3");
    bus.clear();

    chip.restore(running);

    assertThat(bus.writes()).containsExactly("01 00", "00 01", "01 01");
  }

  @Test
  void aCurrentNeedsTheBoardsResistor() {
    Mpq3326a fitted = Mpq3326a.builder(bus, 0x30).rIsetKiloohms(24).build();

    assertThat(fitted.channel(2).current().setIchMilliamps(20))
        .isCloseTo(50.0 * 25 / 63, within(1e-9));
    assertThat(bus.writes()).containsExactly("0D 19");
    assertThatThrownBy(() -> chip.channel(2).current().setIchMilliamps(20))
        .hasMessage(
            "this needs the board's R_ISET: make the driver with builder(...).rIsetKiloohms(...)");
  }

  @Test
  void aFrameCosts96BytesOr49InABurstOrNone() {
    board.attach(0x31, new Mpq3326aBurstSimulator());
    Mpq3326aBurst burst = Mpq3326aBurst.builder(bus, 0x31).cached().build();
    burst.snapshot();
    Runnable burstFrame =
        () ->
            burst.batch(
                () -> IntStream.rangeClosed(1, 16).forEach(n -> burst.channel(n).pwm().set(0x123)));

    assertThat(
            cost(
                () ->
                    chip.batch(
                        () ->
                            IntStream.rangeClosed(1, 16)
                                .forEach(n -> chip.channel(n).pwm().set(0x123)))))
        .isEqualTo(96);
    assertThat(cost(burstFrame)).isEqualTo(49);
    assertThat(bus.writes()).containsExactly("0B" + " 03 12 3F".repeat(15) + " 03 12");
    assertThat(cost(burstFrame)).isZero();
  }

  private int cost(Runnable operation) {
    bus.clear();
    operation.run();
    return bus.wireBytes();
  }
}
