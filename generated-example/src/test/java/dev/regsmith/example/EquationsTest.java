package dev.regsmith.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.regsmith.example.chips.lpq3337.Lpq3337Equations;
import dev.regsmith.example.chips.mp3364.Mp3364Equations;
import dev.regsmith.example.chips.mp3372.Mp3372Equations;
import dev.regsmith.example.chips.mpq3326a.AddressPin;
import dev.regsmith.example.chips.mpq3326a.Mpq3326aEquations;
import dev.regsmith.example.chips.mpq3367a.ModePin;
import dev.regsmith.example.chips.mpq3367a.Mpq3367aEquations;
import dev.regsmith.runtime.ESeries;
import dev.regsmith.runtime.StandardResistor;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class EquationsTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  @Test
  void theDatasheetsNumbersComeOut() {
    assertThat(Mpq3367aEquations.iLedMilliamps(24.9)).isCloseTo(50, CLOSE);
    assertThat(Mp3364Equations.fSwKilohertz(10)).isCloseTo(2200, CLOSE);
    assertThat(Lpq3337Equations.vSthVolts(20)).isCloseTo(3.6, CLOSE);
    assertThat(Mpq3367aEquations.vOvpVolts(190, 10)).isCloseTo(40, CLOSE);
    assertThat(Mp3372Equations.phaseShiftDegrees(8)).isCloseTo(45, CLOSE);
    assertThat(Mpq3326aEquations.pMaxWatts(66)).isCloseTo(2, CLOSE);
  }

  @Test
  void equationsCompose() {
    double duty = Mpq3367aEquations.dutyPercent(12, 48);

    // 0.9 * 48 V * 0.75 * 0.25^2 / (2 * 500 kHz * 0.3 A)
    assertThat(Mpq3367aEquations.lMinMicrohenries(90, 48, duty, 500, 300)).isCloseTo(6.75, CLOSE);
  }

  @Test
  void mixedDimmingChopsOnlyBelowTheTransferPoint() {
    assertThat(Mpq3367aEquations.iMixMilliamps(100, 60, 25)).isCloseTo(60, CLOSE);
    assertThat(Mpq3367aEquations.dMixPercent(60, 25)).isCloseTo(100, CLOSE);
    assertThat(Mpq3367aEquations.iMixMilliamps(100, 10, 25)).isCloseTo(25, CLOSE);
    assertThat(Mpq3367aEquations.dMixPercent(10, 25)).isCloseTo(40, CLOSE);
  }

  @Test
  void inputsAreSolvedForWithinLimits() {
    assertThat(Mp3364Equations.rIsetKiloohmsForILed(50)).isCloseTo(24.9, CLOSE);
    assertThat(Mp3364Equations.rOvpHighKiloohmsForVOvp(40, 10)).isCloseTo(190, CLOSE);
    assertThatThrownBy(() -> Mp3364Equations.iLedMilliamps(5))
        .hasMessage("I_LED: 249 mA is above the maximum of 150 mA");
    assertThatThrownBy(() -> Mp3364Equations.dutyPercent(40, 48))
        .hasMessage("V_IN: 40 V is outside 3.5 V to 36 V");
    assertThatThrownBy(() -> Mp3364Equations.rOvpHighKiloohmsForVOvp(1, 10))
        .hasMessageContaining("R_OVP_HIGH: -5");
  }

  @Test
  void aStandardResistorComesWithWhatItGives() {
    StandardResistor e24 = Mp3364Equations.rIsetForILed(ESeries.E24, 50);

    assertThat(e24.ohms()).isEqualTo(24_000);
    assertThat(e24.yields()).isCloseTo(51.875, CLOSE);
    // 8.3 kΩ is wanted; 8.2 kΩ is nearer, but would give more than 150 mA.
    assertThat(Mp3364Equations.rIsetForILed(ESeries.E24, 150).ohms()).isEqualTo(9100);
  }

  @Test
  void strapsGoBothWays() {
    assertThat(ModePin.selectedBy(0)).isEqualTo(ModePin.MIXED);
    assertThat(ModePin.selectedBy(36)).isEqualTo(ModePin.PWM);
    assertThat(ModePin.selectedBy(Double.POSITIVE_INFINITY)).isEqualTo(ModePin.REGISTER);
    assertThatThrownBy(() -> ModePin.selectedBy(50))
        .hasMessageStartingWith("MODE_PIN: 0.9 V is in no window");
    // The middle of the window is 1.15 V, which 18 µA gives across 63.9 kΩ.
    assertThat(ModePin.ANALOG.resistor(ESeries.E24).ohms()).isEqualTo(62_000);
    assertThat(AddressPin.selectedBy(7.2, 24).address()).isEqualTo(0x33);
    for (AddressPin pin : AddressPin.values()) {
      assertThat(AddressPin.selectedBy(pin.resistor(ESeries.E24, 24).ohms() / 1000, 24))
          .isEqualTo(pin);
    }
  }
}
