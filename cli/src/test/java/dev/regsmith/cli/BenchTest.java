package dev.regsmith.cli;

import static dev.regsmith.cli.Run.regsmith;
import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.cli.spec.Specs;
import dev.regsmith.generator.Compilation;
import dev.regsmith.generator.describe.Description;
import dev.regsmith.generator.load.Origin;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import dev.regsmith.runtime.sim.Simulator;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
  private final SimulatedI2cBus bus = new SimulatedI2cBus();

  static Simulator simulator(String spec) {
    Origin origin = Specs.CATALOGUE.find(spec).orElse(new Origin.OnDisk(Path.of(spec)));
    ChipMap map = Compilation.of(origin, Specs.CATALOGUE).map().orElseThrow();
    return new Simulator(List.of(Description.of(map)));
  }

  private Simulator attach(String spec, int address) {
    return bus.attach(address, simulator(spec));
  }

  private Run onBoard(String line) {
    return Run.of((device, force) -> bus, "", false, line + " --bus mock/i2c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mp3372 ISET=0x4e CHEN=255                       | w1@0x28 0x06 r2; w3@0x28 0x00 0xff 0x4e
          mp3372 CURRENT=0x663F --address A1_OPEN         | w1@0x29 0x06 r2; w3@0x29 0x00 0x3f 0x66
          mp3372 0x04=16383                               | w1@0x28 0x01 r2; w3@0x28 0x04 0xff 0x3f
          mp3372 FS=100                                   | w1@0x28 0x01 r2; w3@0x28 0x01 0xcc 0x02
          mp3372 MODE.FS=0.95MHz SYNC=off                 | w1@0x28 0x01 r2; w3@0x28 0x01 0x4c 0x02
          mp3372 PS=each                                  | w1@0x28 0x00 r2; w1@0x28 0x06 r2; w3@0x28 0x06 0x01 0x00
          mpq3326a CHANNEL[3].PWM=0xABC                   | w2@0x30 0x11 0x0c; w2@0x30 0x12 0xab
          mpq3326a CHANNEL[16].ICH=25mA R_ISET=16kohm     | w2@0x30 0x37 0x15
          mpq3326a CHANNEL_ENABLE[11]=0                   | w1@0x30 0x04 r1; w2@0x30 0x04 0xfb
          src/test/resources/radio.yaml T=-25°C           | w3@0x40 0x04 0xe7 0x00
          src/test/resources/radio.yaml T=-1              | w3@0x40 0x04 0xff 0xf0
          src/test/resources/radio.yaml T=0x800           | w3@0x40 0x04 0x80 0x00
          src/test/resources/sensor.yaml RATE=5           | spi 0xa0 0x00; spi 0x20 0x57
          """)
  void setSendsTheseBytes(String arguments, String transfers) {
    Run run = regsmith("set " + arguments + " --bus sim --trace");
    assertThat(run.transfers()).as(run.err()).containsExactly(transfers.split("; "));
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mp3372 SYNC=0 ISET=51mA               | 51 mA is outside 0 mA to 50 mA
          mp3372 ISET=256                       | 256 is outside 0..255
          mp3372 ISET=20V                       | dimension-mismatch
          mp3372 ISET=19.5                      | has no unit
          mp3372 ISET=19,5mA                    | error[
          mp3372 ISET=010                       | ambiguous-number
          mp3372 ISET=                          | is not a value
          mp3372 ISTE=1                         | did you mean `ISET`?
          mp3372 FS=900kHz                      | 800 kHz, 950 kHz
          mp3372 MOD=MIXED_IC2                  | did you mean `MIXED_I2C`?
          mp3372 SYNC=0 MOD=7                   | reserved
          mp3372 ID=1                           | read-only
          mp3372 CHANNEL_ENABLE[9]=1            | choose from 1..8
          mp3372 ISET=1 --address 0x80          | 7-bit
          mpq3326a EN=1 FPWM=330Hz              | may change only while
          mpq3326a CHANNEL[3].ICH=20mA          | R_ISET
          mpq3326a CHANNEL[17].PWM=1            | 1..16
          mpq3326a CHANNEL[1].ICH=1mA R_ISET=24 | give it in kΩ
          mpq3326a CHANNEL[1].ICH=1mA R_ISET=1kΩ | 80 mA
          src/test/resources/radio.yaml T=2048  | outside -2048..2047
          src/test/resources/radio.yaml 0x00=1  | GAIN or TRIM
          src/test/resources/radio.yaml DELAY=10h | ambiguous-number
          """)
  void aBadSetWritesNothing(String arguments, String message) {
    Run run = regsmith("set " + arguments + " --bus sim --trace");
    run.fails(1, message);
    assertThat(run.out().lines()).allMatch(line -> line.matches(".* r\\d|# wait .*"));
  }

  @Test
  void aQuantityUsesWhatTheBatchSetBeforeIt() {
    // 127500 / 330 * 330 / 250 = 510
    assertThat(regsmith("set mpq3326a FPWM=330Hz FRFSH=330Hz --bus sim").lines())
        .contains("FRFSH = 330 Hz (0x1FE)");
    // 425 was chosen for 250 Hz, and gives 300 * 330 / 250.
    assertThat(regsmith("set mpq3326a FRFSH=300Hz FPWM=330Hz --bus sim").lines())
        .contains("FRFSH = 396 Hz (0x1A9)");
  }

  @Test
  void aWholeRegisterSaysWhatItLeavesAlone() {
    regsmith("set mp3372 MODE=0x82CA --bus sim").fails(0, "bits 0x8000 of MODE are left alone");
  }

  @Test
  void getReadsARegisterOnceSoThatNoFlagIsMissed() {
    attach("mp3372", 0x28).preset("STATUS", 0x1118);
    Run run = onBoard("get mp3372 ID FT_OTP FT_OCP --address 0x28 --trace");
    assertThat(run.transfers()).containsExactly("w1@0x28 0x05 r2");
    assertThat(run.lines()).contains("ID = 17 (0x11)", "FT_OTP = 1", "FT_OCP = 1");
    assertThat(run.out()).contains("fault FT_OTP, cleared", "fault FT_OCP, cleared");
  }

  @Test
  void getFindsAChannelsFlag() {
    attach("mpq3326a", 0x31).preset("OPEN_HIGH", 0x02);
    Run run = onBoard("get mpq3326a LED_OPEN[10] LED_OPEN[9] LED_OPEN --address 0x31");
    assertThat(run.lines())
        .startsWith("LED_OPEN[10] = 1", "LED_OPEN[9] = 0", "LED_OPEN = channels 10 (0x0200)");
    assertThat(run.out()).contains("fault LED_OPEN_10");
  }

  @Test
  void aFailedSetStillShowsItsTransfersAndTheFaultsThatItCleared() {
    Simulator chip = attach("mpq3367a", 0x38);
    chip.preset("FAULT.FT_OTP", 1);
    chip.nackAfterTransfers(1);
    Run run = onBoard("set mpq3367a SEN=1 --address 0x38 --trace");
    run.fails(1, "MPQ3367A at 0x38", "FAULT");
    assertThat(run.transfers()).containsExactly("w1@0x38 0x02 r1", "w2@0x38 0x02 0x80");
    assertThat(run.out()).contains("fault FT_OTP, cleared").doesNotContain("SEN = 1");
  }

  @Test
  void aDryRunReadsButDoesNotWrite() {
    Simulator chip = attach("mp3372", 0x28);
    chip.preset("CURRENT", 0x1001);
    assertThat(onBoard("set mp3372 ISET=20mA --address 0x28 --dry-run").transfers())
        .containsExactly("w3@0x28 0x00 0x01 0x66");
    assertThat(chip.peek("CURRENT")).isEqualTo(0x1001);
  }

  @Test
  void aDryRunDoesNotReadFromTheWrongPage() {
    Simulator chip = attach(Run.RADIO, 0x40);
    chip.preset("BANK.PAGE", 1);
    onBoard("set " + Run.RADIO + " LOW=2 --dry-run").fails(1, "dry run cannot go on");
    assertThat(chip.peek("BANK.PAGE")).isOne();
  }

  @Test
  void aRealBusGetsNoGuessedOrStrangeAddress() {
    attach("mp3372", 0x1C);
    onBoard("get mp3372 ISET").fails(2, "--address", "0x28, 0x29");
    onBoard("get mp3372 ISET --address 28").fails(1, "not at 0x1C", "--force");
    assertThat(onBoard("get mp3372 CHEN --address 28 --force").lines())
        .containsExactly("CHEN = 63 (0x3F)");
    onBoard("get " + Run.SENSOR + " RATE").fails(1, "SPI only");
  }

  @Test
  void dumpLeavesFaultsAloneUnlessAsked() {
    Simulator chip = attach("mp3372", 0x28);
    chip.preset("STATUS.FT_OVP", 1);
    chip.preset("CURRENT.ISET", 0xFF);
    assertThat(onBoard("dump mp3372 --address 0x28").lines())
        .contains("* ISET 15:8 0xFF 50 mA; reset: 19.2157 mA", "CHEN 7:0 0x3F 63")
        .anyMatch(line -> line.startsWith("skipped 0x05 STATUS"));
    assertThat(chip.peek("STATUS.FT_OVP")).isOne();
    Run all = onBoard("dump mp3372 --address 0x28 --all --json");
    assertThat(all.lines()).contains("\"fault\": true,").endsWith("}");
    assertThat(all.err()).contains("fault FT_OVP, cleared");
  }

  @Test
  void dumpVisitsPagesKeepsReadOrderAndSaysWhatItSkips() {
    Simulator chip = attach(Run.RADIO, 0x40);
    chip.preset("COUNT", 0x0102);
    Run run = onBoard("dump " + Run.RADIO + " --trace");
    assertThat(run.lines()).contains("0x00 GAIN = 0x11", "0x00 TRIM = 0x22", "COUNT 0x0102 258");
    assertThat(run.out())
        .contains("skipped 0x01 DIVIDER", "skipped 0x02 ORDER", "skipped 0x03 DATA");
    assertThat(run.transfers())
        .containsSubsequence("w1@0x40 0x06 r1", "w1@0x40 0x05 r1")
        .doesNotContain("w1@0x40 0x02 r1", "w1@0x40 0x03 r1");
    assertThat(chip.peek("BANK.PAGE")).isZero();
  }

  @Test
  void wideValuesSurvive() {
    attach(Run.RADIO, 0x40);
    onBoard("set " + Run.RADIO + " KEY=0x80000000000000000001").lines();
    assertThat(onBoard("get " + Run.RADIO + " KEY").out()).contains("0x80000000000000000001");
    onBoard("get " + Run.RADIO + " ORDER").fails(1, "write-only");
  }
}
