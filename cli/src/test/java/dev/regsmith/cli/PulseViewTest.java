package dev.regsmith.cli;

import static dev.regsmith.cli.Captures.decode;
import static dev.regsmith.cli.Captures.replay;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PulseView's export of annotations. By its datasheet, an ADXL345's DEVID at 0 reads 0xE5. */
class PulseViewTest {
  private static final String I2C =
      """
      10-10 I²C: Address/data: Start
      20-30 I²C: Bits: 1
      20-90 I²C: Address/data: Address write: 1D
      90-100 I²C: Address/data: Write
      100-110 I²C: Address/data: ACK
      110-190 I²C: Address/data: Data write: 00
      205-205 I²C: Address/data: Start repeat
      210-280 I²C: Address/data: Address read: 1D
      300-380 I²C: Address/data: Data read: E5
      380-390 I²C: Address/data: NACK
      395-395 I²C: Address/data: Stop
      10-395 Stacked: Fields: Device: 229
      990-990 I²C: Address/data: Start
      1000-1070 I²C: Address/data: Address write: 1D
      1090-1170 I²C: Address/data: Data write: 31
      1180-1260 I²C: Address/data: Data write: 0B
      1280-1280 I²C: Address/data: Stop
      """;

  private static final String SPI =
      """
      20-30 SPI: MISO bits: 1
      20-100 SPI: MISO data: FF
      10-190 SPI: MISO transfers: FF E5
      990-1190 SPI: MISO transfers: FF FF
      20-100 SPI: MOSI data: 80
      10-190 SPI: MOSI transfers: 80 00
      990-1190 SPI: MOSI transfers: 31 0B
      """;

  private static void assertDecoded(Run run) {
    assertThat(run.lines())
        .filteredOn(line -> line.startsWith("0x"))
        .containsExactly("0x00 DEVID = 0xE5", "0x31 DATA_FORMAT = 0x0B written");
  }

  @Test
  void theLinesMayComeInAnyOrder() {
    for (String export : List.of(I2C, SPI)) {
      List<String> lines = new ArrayList<>(export.lines().toList());
      for (int seed = 0; seed < 5; seed++) {
        assertDecoded(decode("adxl345", String.join("~", lines)));
        Collections.shuffle(lines, new Random(seed));
      }
    }
  }

  @Test
  void olderRowNamesQuotesShortFormsAndRepeatedLinesAreRead() {
    assertDecoded(decode("adxl345", I2C.replace("Address/data", "Address/Data")));
    assertDecoded(decode("adxl345", SPI.replace("transfers", "transfer")));
    assertDecoded(decode("adxl345", I2C.replace("write: 31", "write: 31,DW: 31,31")));
    assertDecoded(decode("adxl345", I2C.replaceAll("I²C: (.*?): (.*)", "\"I²C\": \"$1\": \"$2\"")));
    assertDecoded(decode("adxl345", I2C + I2C));
    assertDecoded(decode("adxl345", SPI + SPI));
  }

  @Test
  void aWindowsCodePageIsRead(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("export.txt");
    Files.writeString(file, I2C.replace("\n", "\r\n"), StandardCharsets.ISO_8859_1);

    assertDecoded(Run.regsmith("decode adxl345 --dump", file));
  }

  @Test
  void aFindingHasTheLineAndTheTimeOfItsTransfer() {
    assertThat(replay("adxl345 --sample-rate 1MHz", I2C.replace("write: 31", "write: 05")).out())
        .contains("line 14, 0.001 s: firmware[undeclared]");
  }

  @Test
  void anExportOfMisoAloneIsRead() {
    assertThat(decode("src/test/resources/converter.yaml", "5-90 SPI: MISO transfers: 29A").lines())
        .contains("the result of SAMPLE = 0x029A");
  }

  @Test
  void whatCannotBePutInOrderIsRefusedAtItsLine() {
    decode("adxl345", I2C.replace("1090-1170 ", "")).fails(1, ":15:", "expected sample numbers");
    decode("adxl345", I2C.replace("write: 31", "write: 3")).fails(1, ":15:", "2 hexadecimal");
    decode("adxl345", I2C.replace("1180-", "1090-")).fails(1, ":16:", "line 15", "same sample");
    decode("adxl345", SPI.replace("FF E5", "E5")).fails(1, ":3:", "line 6");
    decode("adxl345", "20-100 SPI: MOSI data: 80~").fails(1, ":1:", "where frames end");
  }
}
