package dev.regsmith.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.regsmith.example.chips.mp3372.Afs;
import dev.regsmith.example.chips.mp3372.Current;
import dev.regsmith.example.chips.mp3372.Fpwm;
import dev.regsmith.example.chips.mp3372.Fs;
import dev.regsmith.example.chips.mp3372.Mod;
import dev.regsmith.example.chips.mp3372.Mp3372;
import dev.regsmith.example.chips.mp3372.Mp3372Simulator;
import dev.regsmith.runtime.sim.RecordingBus;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Mp3372Test {
  private final SimulatedI2cBus board = new SimulatedI2cBus();
  private final RecordingBus bus = new RecordingBus(board);
  private final Mp3372Simulator hardware = board.attach(0x28, new Mp3372Simulator());
  private final Mp3372 chip = new Mp3372(bus, Mp3372.ADDRESS_A1_LOW);

  @Test
  void startsAtTheDatasheetsDefaults() {
    assertThat(IntStream.range(0, 7).map(register -> Wire.read(board, 0x28, register, 2)))
        .containsExactly(
            0x623F, 0b10_1_100_1_010, 0x03FF, 0b011_01_1010_10, 0x0000, 0x1100, 0x0000);
    assertThat(chip.current().getIsetMilliamps()).isCloseTo(19.22, within(0.005));
  }

  @Test
  void theLowByteGoesFirst() {
    chip.current().write(Current.RESET.withIset(0x66).withChen(0x3F));

    assertThat(bus.transfers()).map(RecordingBus.Transfer::written).containsExactly("00 3F 66");
  }

  @Test
  void aFactorySettingIsReadNotAssumed() {
    hardware.preset("CURRENT.CHEN", 0x81);

    double achieved = chip.current().setIsetMilliamps(15.3);

    assertThat(achieved).isCloseTo(50.0 * 0x4E / 255, within(1e-9));
    assertThat(bus.writes()).containsExactly("00 81 4E");
    assertThat(chip.channelEnable().getAll()).containsExactly(1, 8);
  }

  @Test
  void severalFieldsGoInOneWrite() {
    chip.mode().modify(mode -> mode.withMod(Mod.MIXED_I2C).withFs(Fs.KHZ_950));

    assertThat(bus.writes()).containsExactly("01 DC 02");
  }

  @Test
  void onlyWritableReservedBitsCostARead() {
    hardware.preset("PHASE", 0xAA00);

    chip.brightness().setPwmPercent(100);
    chip.phase().setAfs(Afs.AT_8_AND_3_MA);

    assertThat(bus.transfers())
        .map(RecordingBus.Transfer::written)
        .containsExactly("04 FF 3F", "06", "06 08 AA");
  }

  @ParameterizedTest
  @ValueSource(doubles = {50.01, -0.01, Double.NaN})
  void aCurrentOutOfRangeSendsNothing(double milliamps) {
    assertThatThrownBy(() -> chip.current().setIsetMilliamps(milliamps))
        .hasMessageStartingWith("CURRENT.ISET: ")
        .hasMessageEndingWith("is outside 0 mA to 50 mA");
    assertThat(bus.transfers()).isEmpty();
  }

  @Test
  void checkingTheIdentityKeepsTheFaultsThatItClears() {
    hardware.preset("STATUS", 0x1106);

    chip.checkIdentity();

    assertThat(hardware.peek("STATUS")).isEqualTo(0x1100);
    assertThat(chip.takeKeptFaults()).containsExactly(Mp3372.Fault.FT_OVP, Mp3372.Fault.FT_LEDO);
  }

  @Test
  void waitsTwoMillisecondsOnceForPowerUp() {
    hardware.powerCycle();

    chip.mode().read();
    chip.mode().read();

    assertThat(board.clock().nanos()).isEqualTo(2_000_000);
  }

  @Test
  void advisesAsynchronousModeAbove950Kilohertz() {
    chip.mode().setFs(Fs.ofKilohertz(950));
    assertThat(chip.validate()).isEmpty();
    chip.mode().setFs(Fs.ofKilohertz(1200));
    assertThat(chip.validate()).hasSize(1);
    chip.mode().setSync(false);
    assertThat(chip.validate()).isEmpty();
  }

  @Test
  void dimmingFrequenciesFollowTheDivider() {
    for (int code = 6; code <= 15; code++) {
      assertThat(Fpwm.ofCode(code).kilohertz()).isCloseTo(156.25 / code, within(0.0051));
    }
    assertThat(Fpwm.ofCode(0b0010)).isEqualTo(Fpwm.RESERVED);
    assertThatThrownBy(() -> Fs.ofKilohertz(1000))
        .hasMessageStartingWith("MODE.FS: 1000 kHz is not one of 350 kHz, ");
  }
}
