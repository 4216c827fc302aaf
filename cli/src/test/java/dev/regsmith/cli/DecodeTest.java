package dev.regsmith.cli;

import static dev.regsmith.cli.Run.regsmith;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

class DecodeTest {
  private static final String BYTES =
      "     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef\n";
  private static final String WORDS = "     0,8  1,9  2,a  3,b  4,c  5,d  6,e  7,f\n";

  private static Run decode(String arguments, String file) {
    return Run.of(Run.NO_BUS, file, false, "decode " + arguments + " --dump -");
  }

  @Test
  void byteModeWithFailedCellsAndComposites() {
    Run run =
        decode(
            "mpq3326a R_ISET=24kΩ",
            BYTES + "00: 01 XX 01 6a 80 01 00 04 00 00 15 0f 7f 61 62 20    ?X?j??.?..???ab \n");
    assertThat(run.lines())
        .contains(
            "FRFSH 0x1A9 300 Hz",
            "* CHANNEL_ENABLE 0x8001 channels 1,16; reset: channels 1..16",
            "* CH3O 2 1 FAULT; reset: 0",
            "* ICH 5:0 0x15 16.6667 mA; reset: 50 mA",
            "* CHANNEL[1].PWM 0x7FF 49.9878 %; reset: 100 %",
            "0x01 CONTROL is unknown: the read failed");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aRangeKeepsItsColumnsAndItsCharactersAreNotCells() {
    Run run = decode("mpq3367a", BYTES + "00:    61 62" + " ".repeat(44) + "ab\n");
    assertThat(run.lines())
        .filteredOn(line -> line.startsWith("0x"))
        .containsExactly("0x01 FUNCTION_SET2 = 0x61", "0x02 FAULT = 0x62");
  }

  @Test
  void wordModeFollowsTheSpecsByteOrder() {
    Run little = decode("mp3372", WORDS + "00: 663f 02ca XXXX 036a 0000 1100 0000 XXXX \n");
    assertThat(little.lines()).contains("0x00 CURRENT = 0x663F", "0x01 MODE = 0x02CA");
    assertThat(little.err()).isEmpty();
    assertThat(decode(Run.RADIO, WORDS + "00: " + " ".repeat(20) + "00e7 \n").lines())
        .contains("0x04 LIMIT = 0xE700")
        .anyMatch(line -> line.contains("-25 °C"));
  }

  @Test
  void byteModeKnowsOnlyHalfOfAWord() {
    Run run = decode("mp3372", "00: 3f ca\n");
    assertThat(run.lines())
        .contains("0x00 CURRENT = 0x??3F", "ISET 15:8 ? unknown", "CHEN 7:0 0x3F 63");
    assertThat(run.out()).contains("add `w`");
  }

  @Test
  void bytesOfOneRegisterAreJoined() {
    assertThat(decode(Run.SENSOR, "20: 07 34 12\n").lines())
        .filteredOn(line -> line.contains("OFFSET ="))
        .containsExactly("0x21 OFFSET = 0x1234");
  }

  @Test
  void theSelectorChoosesThePageAndLayout() {
    assertThat(regsmith("decode " + Run.RADIO + " 0x00=5 0x01=6 0x7F=0x81").out())
        .contains("TRIM", "DIVIDER")
        .doesNotContain("GAIN", "LEVEL");
    assertThat(regsmith("decode " + Run.RADIO + " 0x00=5").out()).contains("may be GAIN or TRIM");
    assertThat(
            decode(
                    Run.RADIO,
                    "w2@0x40 0x7f 0x01\nw2@0x40 0x00 0x05\nw2@0x40 0x7f 0x00\nw2@0x40 0x00 0x06")
                .lines())
        .filteredOn(line -> line.startsWith("0x00"))
        .containsExactly("0x00 TRIM = 0x05 written", "0x00 GAIN = 0x06 written");
  }

  @Test
  void aTraceOfSetDecodes() {
    Run run =
        decode("mpq3326a", regsmith("set mpq3326a CHANNEL[2].PWM=0 EN=1 --bus sim --trace").out());
    assertThat(run.lines())
        .contains(
            "* CHANNEL[2].PWM 0x000 0 %; reset: 100 %",
            "0x01 CONTROL = 0x01 written",
            "0x01 CONTROL was read; the trace does not hold the answer");
    assertThat(run.err()).contains("skipped", "lines 5..6");
  }

  @Test
  void aReadTakesTheAnswerThatFollowsIt() {
    assertThat(decode("mp3372", "$ i2ctransfer -y 1 w1@0x28 0x05 r2\n0x10 0x11\n").lines())
        .contains("0x05 STATUS = 0x1110", "* FT_OTP 4 1 FAULT; reset: 0");
  }

  @Test
  void burstsAndSpiFrames() {
    assertThat(decode(Run.SENSOR, "spi 0x20 0x57 0x34 0x12\nspi 0xa0 0x00\n").lines())
        .contains("0x20 CONTROL = 0x57 written", "0x21 OFFSET = 0x1234 written")
        .anyMatch(line -> line.startsWith("0x20 CONTROL was read"));
    assertThat(decode("mpq3367a", "w3@0x38 0x00 0x86 0x28").out())
        .contains("no auto-increment")
        .doesNotContain("FUNCTION_SET2");
  }

  @Test
  void aTraceOfTwoChipsNeedsAnAddress() {
    String trace = "w2@0x38 0x00 0x01\nw2@0x39 0x00 0x02\n";
    decode("mp3364", trace).fails(2, "0x38, 0x39", "--address");
    assertThat(decode("mp3364 --address 0x39", trace).out())
        .contains("= 0x02 written")
        .doesNotContain("= 0x01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          00: 86 2g               | stdin:1:8: error
          00: 86 028              | stdin:1:8: error
          05: 86                  | cannot start at 0x05
          00: 86/00: 87           | stdin:2:5: error
          00: 86 28/10: 00        | lost cells
          w3@0x38 0x00 0x01       | announces 3 bytes
          w1@0x38 0x00 0x01       | stdin:1:14: error
          w2@0x38 0x00 0x100      | a byte cannot be
          w1@0x38 0x00 r1/0x1 0x2 | asked for 1
          hello                   | no row of i2cdump
          """)
  void badFilesGetLocatedErrors(String file, String message) {
    decode("mp3364", file.replace('/', '\n')).fails(1, message);
  }

  @Test
  void badValuesAreRefused() {
    regsmith("decode mp3372 0x07=1").fails(1, "no register of MP3372 starts at 0x07");
    regsmith("decode mp3372 MODE=0x10000").fails(1, "outside 0..65535");
  }

  @Test
  void aFileSavedOnWindows(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("dump.txt"), "\uFEFF00:\u00A086 28\r\n", StandardCharsets.UTF_16LE);
    assertThat(regsmith("decode mpq3367a --dump", file).lines())
        .contains("0x01 FUNCTION_SET2 = 0x28");
  }

  @Test
  void jsonGivesSiValuesReservedCodesAndAdvice() {
    Run run = regsmith("decode mp3372 0x01=0x02FF --json");
    Map<String, List<Object>> json = new Yaml().load(run.out());
    assertThat(json.get("advice")).hasSize(1);
    assertThat(run.lines())
        .containsSubsequence(
            "\"name\": \"MOD\",",
            "\"code\": 7,",
            "\"reserved\": true,",
            "\"name\": \"FS\",",
            "\"value\": 2400000,");
    assertThat(regsmith("decode mp3372 0x01=0x024F").out()).doesNotContain("advice");
  }
}
