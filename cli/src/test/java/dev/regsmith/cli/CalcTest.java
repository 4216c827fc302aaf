package dev.regsmith.cli;

import static dev.regsmith.cli.Run.regsmith;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalcTest {
  private static final String BOOST = " V_IN=12V V_OUT=30V EFFICIENCY=90% I_LOAD=400mA";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mp3364 I_LED R_ISET=24.9kohm                    | I_LED = 50 mA
          mp3364 F_SW R_FREQ=10kΩ                         | F_SW = 2200 kHz
          mp3364 R_STH V_STH=9V                           | R_STH = 50 kΩ
          mp3364 V_OVP R_OVP_HIGH=300kΩ R_OVP_LOW=20kΩ    | V_OVP = 32 V
          mp3364 R_OVP_LOW V_OVP=32V R_OVP_HIGH=300kΩ     | R_OVP_LOW = 20 kΩ
          mp3364 P_MAX T_A=-18°C                          | P_MAX = 4 W
          mp3364 I_LED I_MIX=20mA D_DIM=50%               | I_LED = 40 mA
          mp3364 R_ISET I_MIX=10mA D_DIM=5% MIXTP=12.5%   | R_ISET = 15.5625 kΩ
          mp3364 ADDRESS_PIN R_ADR=10kΩ                   | ADDRESS_PIN = 0x3A
          mp3364 ADDRESS_PIN R_ADR=open                   | ADDRESS_PIN = 0x38
          mp3364 MODE_PIN V_MODE=1.1V                     | MODE_PIN = ANALOG
          mp3364 R_ADR ADDRESS_PIN=0x38                   | R_ADR = open
          mp3364 MODE_PIN=pwm                             | R_MODE = 36 kΩ
          mpq3326a ADDRESS_PIN R_ADDR=12kΩ R_ISET=24kΩ    | ADDRESS_PIN = 0x35
          mpq3326a R_ADDR ADDRESS_PIN=0x35 I_SET=50mA     | R_ADDR = 12 kΩ
          mpq3326a R_ISET CHANNEL[2].ICH=20mA code=21     | R_ISET = 20 kΩ
          mpq3326a ICH ICH=25mA I_SET=75mA                | ICH = 25 mA (0x15)
          mpq3326a FRFSH                                  | FRFSH = 300 Hz (0x1A9)
          mpq3326a FRFSH code=0                           | FRFSH = OFF (0x000)
          mpq3326a FRFSH FRFSH=425 FPWM=330Hz             | FRFSH = 396 Hz (0x1A9)
          mp3372 ISET=0x62                                | ISET = 19.2157 mA (0x62)
          mp3372 ISET=20mA                                | ISET = 20 mA (0x66)
          mp3372 I_LED ISET=20mA ADIM=50%                 | I_LED = 10 mA
          mp3372 ISET I_LED=10mA ADIM=40%                 | ISET = 25 mA
          """)
  void theFirstLineIsTheAnswer(String arguments, String answer) {
    Run run = regsmith("calc " + arguments);
    assertThat(run.lines()).startsWith(answer);
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mp3364 R_ISET I_LED=200mA                | maximum of 150 mA
          mp3364 R_ISET I_LED=0mA                  | no value of R_ISET
          mp3364 R_ISET I_MIX=100mA D_DIM=50%      | maximum of 150 mA
          mp3364 R_OVP_HIGH V_OVP=1V R_OVP_LOW=1kΩ | minimum of 0 kΩ
          mp3364 I_LED R_ISET=0kΩ                  | not a finite number
          mp3364 I_LED R_ISET=5V                   | dimension-mismatch
          mp3364 I_LED R_ISET=9kΩ R_ISET=10kΩ      | given twice
          mp3364 V_OVP                             | R_OVP_HIGH, R_OVP_LOW
          mp3364 R_ISET                            | give I_LED
          mp3364 I_LDE                             | did you mean `I_LED`?
          mp3364 D_DIM I_MIX=20mA I_LED=50mA       | cannot be solved
          mp3364 MODE_PIN R_MODE=22kΩ              | in no window
          mp3364 R_ADR ADDRESS_PIN=0x40            | choose from 0x39, 0x3A, 0x38
          mp3372 ISET=51mA                         | outside 0 mA to 50 mA
          mp3372 I_LED ISET=20mA ADIM=150%         | outside 0 % to 100 %
          mpq3326a I_SET R_ISET=open               | needs R_ISET
          mpq3326a ICH code=21                     | needs R_ISET
          """)
  void whatCannotBeAnsweredIsRefused(String arguments, String message) {
    Run run = regsmith("calc " + arguments);
    run.fails(1, message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void solvesThroughAChainOfEquations() {
    // 0.9 * 30 V * 0.6 * 0.16 / (2 * 1 MHz * 0.4 A) = 3.24 µH, and 22 kΩ gives 1 MHz.
    assertThat(regsmith("calc mp3364 R_FREQ L_MIN=3.24uH" + BOOST).lines())
        .startsWith("R_FREQ = 22 kΩ");
    assertThat(regsmith("calc mp3372 FS L_MIN=3.24uH" + BOOST).out())
        .startsWith("FS = 1000 kHz\nnearest: 950 kHz");
  }

  @Test
  void aStandardResistorStaysWithinTheLimit() {
    // 8.3 kΩ is exact. The nearer 8.2 kΩ and 8.25 kΩ would give more than 150 mA.
    assertThat(regsmith("calc mp3364 R_ISET I_LED=150mA").out())
        .contains("E24: 9.1 kΩ", "E96: 8.45 kΩ");
  }

  @Test
  void saysWhatItAssumedAndWhatItIgnored() {
    Run run = regsmith("calc mp3372 I_LED ISET=20mA V_IN=12V");
    assertThat(run.lines())
        .containsExactly(
            "I_LED = 20 mA", "assuming the default ANALOG_DIMMING.ADIM = 100 % (0x3FF)");
    assertThat(run.err()).contains("V_IN has no bearing");
  }

  @Test
  void anInventedRootIsRefusedAndCodesAreSolvedFor(@TempDir Path folder) throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("root.yaml"),
            """
            format: 1
            chip: Root
            parameters: {X: {}}
            equations: {Y: {formula: sqrt(X)}, F: {formula: 1 kHz * (N + 1), unit: kHz}}
            registers: {N: {address: 0}}
            """);
    assertThat(regsmith("calc", spec, "X", "Y=3").lines()).containsExactly("X = 9");
    regsmith("calc", spec, "X", "Y=-3").fails(1, "no value of X");
    assertThat(regsmith("calc", spec, "N", "F=10.2kHz").lines())
        .containsExactly("N = 9.2", "nearest: 9 (0x09) gives F = 10 kHz");
    regsmith("calc", spec, "N", "F=300kHz").fails(1, "outside 0..255");
    regsmith("calc", spec, "F").fails(1, "no default");
  }

  @Test
  void withoutANameItListsThem() {
    assertThat(regsmith("calc mpq3326a").out())
        .contains("I_SET", "R_ISET", "ADDRESS_PIN", "CHANNEL[1].PWM");
  }
}
