package dev.regsmith.cli;

import static dev.regsmith.cli.Captures.decode;
import static dev.regsmith.cli.Captures.replay;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** By the DS3231's datasheet, bit 6 of an hour selects 1 to 12 with a PM bit, and else 0 to 23. */
class SelectedLayoutTest {
  private static List<String> headings(Run run) {
    return run.lines().stream().filter(line -> line.startsWith("0x")).toList();
  }

  @Test
  void eachWrittenHourIsJudgedInItsOwnMode() {
    Run run = replay("ds3231", "w2@0x68 0x09 0x25~w2@0x68 0x09 0x74~w2@0x68 0x09 0x60");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "ALARM1_HOURS.HOUR was set to the reserved code 0x25",
            "ALARM1_HOURS_AM_PM.HOUR was set to the reserved code 0x14",
            "ALARM1_HOURS_AM_PM.HOUR was set to the reserved code 0x00");
  }

  @Test
  void validHoursPassInBothModes() {
    assertThat(replay("ds3231", "w2@0x68 0x02 0x23~w2@0x68 0x02 0x72~w2@0x68 0x02 0x00").status())
        .isZero();
  }

  @Test
  void aSwitchOfModeIsNotedOnlyIfNoValidHourFollows() {
    String switched = "w2@0x68 0x02 0x15~w2@0x68 0x02 0x55";

    assertThat(replay("ds3231", switched).lines())
        .anyMatch(line -> line.endsWith("left HOURS_AM_PM.HOUR with the reserved code 0x15"));
    assertThat(replay("ds3231", switched + "~w2@0x68 0x02 0x63").out()).doesNotContain("reserved");
  }

  @Test
  void aTypedValueIsShownInTheLayoutThatItSelects() {
    Run run = Run.regsmith("decode ds3231 0x02=0x68 0x02=0x20 HOURS=0x71");

    assertThat(headings(run))
        .containsExactly("0x02 HOURS_AM_PM = 0x68", "0x02 HOURS = 0x20", "0x02 HOURS_AM_PM = 0x71");
    assertThat(run.out()).doesNotContain("reserved");
  }

  @Test
  void aCapturedValueIsShownInTheLayoutThatItSelects() {
    assertThat(headings(decode("ds3231", "w1@0x68 0x02 r1~0x68~w2@0x68 0x02 0x20")))
        .containsExactly("0x02 HOURS_AM_PM = 0x68", "0x02 HOURS = 0x20 written");
  }

  @Test
  void aWholeValueIsSetInTheLayoutThatItSelects() {
    assertThat(Run.regsmith("set ds3231 HOURS=0x68 --bus sim").lines())
        .contains("HOURS_AM_PM.PM = 1", "HOURS_AM_PM.HOUR = 8 (0x08)");
  }

  @Test
  void theBenchReadsOnlyTheSelectedLayout() {
    assertThat(headings(Run.regsmith("dump ds3231 --bus sim")))
        .contains("0x02 HOURS = 0x00")
        .noneMatch(line -> line.contains("AM_PM"));
    Run.regsmith("get ds3231 HOURS_AM_PM.PM --bus sim").fails(1, "only while TWELVE_HOUR == 1");
  }
}
