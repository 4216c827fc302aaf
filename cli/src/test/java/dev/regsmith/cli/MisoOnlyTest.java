package dev.regsmith.cli;

import static dev.regsmith.cli.Captures.decode;
import static dev.regsmith.cli.Captures.replay;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SPI captures that lack MOSI. */
class MisoOnlyTest {
  private static final String CONVERTER = "src/test/resources/converter.yaml";
  private static final String MISO = CONVERTER + " --spi-lines miso";

  @TempDir Path folder;

  @Test
  void aFrameWithOneMeaningIsReadAndItsRequestStaysUnknown() {
    Run run = decode(MISO, "spi-1: 02 9A~spi-1: 00 07");

    assertThat(run.lines())
        .contains("the result of SAMPLE = 0x029A", "the result of SAMPLE = 0x0007")
        .anyMatch(line -> line.endsWith("SAMPLE.GAIN is unknown, since the capture has no MOSI"))
        .noneMatch(line -> line.contains("was sent"));
    assertThat(run.out()).contains("666");
    assertThat(replay(MISO, "spi-1: 02 9A~spi-1: 00 07").lines())
        .anyMatch(line -> line.startsWith("Converter: 2 transfers, 0 breaches"));
  }

  @Test
  void aResultThatComesInAFrameOfItsOwnIsRead() {
    assertThat(decode(MISO, "spi-1: FF FF FF FF~spi-1: 12 34 56").lines())
        .contains("the result of MEASURE = 0x123456");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "00 01 02 03 04 | it could be the command SERIAL or the command VERSION",
        "00 | it would be the command SLEEP, and that frame holds no answer",
        "00 01 02 03 04 05 | the spec has no frame of that length"
      })
  void anyOtherFrameIsLeftOutWithItsReason(String frame, String reason) {
    assertThat(decode(MISO, "spi-1: " + frame).out()).contains(reason).doesNotContain("result of");
    replay(MISO, "spi-1: " + frame).fails(1, reason, "no transfer that Converter took");
  }

  @Test
  void nothingIsTakenForARegisterThatOnlyMosiNames() {
    assertThat(decode("adxl345 --spi-lines miso", "spi-1: 00 E5").lines())
        .singleElement()
        .asString()
        .contains("a frame of 2 bytes is left out", "only MOSI says which");
  }

  @Test
  void theOnlyRegisterOfAChipIsRead() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("gauge.yaml"),
            """
            format: 1
            chip: Gauge
            bus: {byte-order: big, spi: {mode: 0, read-bit: 7}}
            registers:
              LEVEL: {address: 5, width: 16, access: ro}
            """);

    assertThat(decode(spec + " --spi-lines miso", "spi-1: FF 12 34").lines())
        .contains("0x05 LEVEL = 0x1234");
  }

  /** The CRC of 0xBEEF is the example in Sensirion's datasheets. */
  @Test
  void theChecksumOfAnAnswerIsJudged() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("probe.yaml"),
            """
            format: 1
            chip: Probe
            bus:
              byte-order: big
              spi: {mode: 0}
              checksum: {polynomial: 0x31, start: 0xFF, covers: each-word}
            commands:
              READ: {code: 1, result: {width: 16}}
            """);

    assertThat(decode(spec + " --spi-lines miso", "spi-1: 00 BE EF 92").lines())
        .contains("the result of READ = 0xBEEF");
    assertThat(replay(spec + " --spi-lines miso", "spi-1: 00 BE EF 93").out())
        .contains("chip[answer-checksum]");
  }

  @Test
  void linesThatMakeSenseOnlyAsAnswersAreNotTakenForRequests() {
    replay(CONVERTER, "10-20 spi-1: 02 9A~30-40 spi-1: 00 07").fails(2, "--spi-lines miso");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time [s],Packet ID,MOSI,MISO~0.1,0,,0x02~0.2,0,,0x9A~",
        "Time [s],Packet ID,MISO~0.1,0,0x02~0.2,0,0x9A~",
        "name,type,start_time,duration,miso~SPI,enable,0.1,0,~SPI,result,0.2,0,0x02~"
            + "SPI,result,0.3,0,0x9A~SPI,disable,0.4,0,~"
      })
  void aFormatThatNamesItsLinesNeedsNoOption(String capture) {
    assertThat(decode(CONVERTER, capture).lines()).contains("the result of SAMPLE = 0x029A");
  }

  @Test
  void aFrameThatHasMosiOnlyInPartIsRefused() {
    decode(CONVERTER, "Time [s],Packet ID,MOSI,MISO~0.1,0,0x81,0x02~0.2,0,,0x9A~")
        .fails(1, ":3:", "only some words of this frame have MOSI");
  }
}
