package dev.regsmith.generator.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.diagnostic.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  private static final Location AT = new Source("", "").at(0, 0);

  @ParameterizedTest
  @CsvSource({
    "63,8,63",
    "0x3F,8,63",
    "3Fh,8,63",
    "0B1h,8,177",
    "0b10,8,2",
    "10b,8,2",
    "0b,1,0",
    "10,2,2",
    "10,4,10",
    "010,3,2",
    "1010,4,10",
    "01,8,1",
    "07,8,7",
    "000,6,0",
    "-10,2,-10",
    "0b1111_0000,8,240",
    "12,2,12"
  })
  void readsNumbersAsPrinted(String text, int width, long expected) {
    assertThat(Numbers.parse(text, width, AT)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "010,AMBIGUOUS_NUMBER",
    "012,AMBIGUOUS_NUMBER",
    "0x,BAD_NUMBER",
    "h,BAD_NUMBER",
    "1.5,BAD_NUMBER",
    "--1,BAD_NUMBER",
    "٣,BAD_NUMBER",
    "'1,5',DECIMAL_COMMA"
  })
  void refusesTheRest(String text, Problem problem) {
    assertThatThrownBy(() -> Numbers.parse(text, 8, AT))
        .isInstanceOfSatisfying(
            Refusal.class,
            r -> assertThat(r.diagnostic().orElseThrow().problem()).isEqualTo(problem));
  }
}
