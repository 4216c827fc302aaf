package dev.regsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A BCD code is shown in hexadecimal, since its decimal value is not the number that it spells. */
class BcdMessagesTest {
  @Test
  void replayShowsTheDigitsThatWereWritten() {
    assertThat(Captures.replay("ds3231", "w2@0x68 0x00 0x60~w2@0x68 0x04 0x1b").out())
        .contains(
            "SECONDS.SECOND was set to the reserved code 0x60",
            "DATE.DAY_OF_MONTH was set to the reserved code 0x1B");
  }

  @Test
  void aTypedCodeAndTheDriverAreRefusedAlike() {
    for (String setting : new String[] {"SECONDS.SECOND=0x60", "SECONDS=0x60"}) {
      Run.regsmith("set ds3231 --bus sim", setting)
          .fails(1, "code 0x60 is reserved", "the valid codes are 0x00..0x59 in BCD");
    }
  }

  @Test
  void checkShowsAReservedDefaultSo(@TempDir Path folder) throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("clock.yaml"),
            """
            format: 1
            chip: Clock
            registers:
              A: {address: 0, reset: 0x13, fields: {M: {bits: 4:0, encoding: bcd, range: 1..12}}}
            """);

    Run.regsmith("check", spec).fails(1, "the default of M is 0x13", "0x01..0x12 in BCD");
  }
}
