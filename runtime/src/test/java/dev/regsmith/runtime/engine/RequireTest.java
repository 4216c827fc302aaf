package dev.regsmith.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class RequireTest {
  @Test
  void codesMustBeInRange() {
    assertThat(Require.code("X", 3, 0, 3)).isEqualTo(3);
    assertThatThrownBy(() -> Require.code("X", 4, 0, 3)).hasMessage("X: 4 is outside 0..3");
    assertThat(Require.code("X", -4, "-4..-2,7")).isEqualTo(-4);
    assertThatThrownBy(() -> Require.code("X", 1, "0,4..9")).hasMessage("X: 1 is outside 0, 4..9");
    assertThat(Require.code("X", BigInteger.valueOf(-128), 8, true)).isEqualTo(-128);
    assertThatThrownBy(() -> Require.code("X", BigInteger.valueOf(128), 8, true))
        .hasMessage("X: 128 is outside -128..127");
  }

  @Test
  void limitsAllowForRoundingAndNoMore() {
    double none = Double.POSITIVE_INFINITY;
    assertThat(Require.within("I", 0.1 + 0.2, -none, 0.3, "A")).isEqualTo(0.1 + 0.2);
    assertThatThrownBy(() -> Require.within("I", 0.31, -none, 0.3, "A"))
        .hasMessage("I: 0.31 A is above the maximum of 0.3 A");
    assertThatThrownBy(() -> Require.within("I", 1, 2, none, "A"))
        .hasMessage("I: 1 A is below the minimum of 2 A");
    assertThatThrownBy(() -> Require.within("I", Double.NaN, 0, 1, "A"))
        .hasMessage("I: NaN is not a finite number");
  }

  @Test
  void aMissingParameterOrAFalseSolutionIsRefused() {
    assertThatThrownBy(() -> Require.supplied("R_SET", Double.NaN, "rSet"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("builder(...).rSet(...)");
    assertThat(Require.solution("R", 4, 2, 2)).isEqualTo(4);
    assertThatThrownBy(() -> Require.solution("R", 4, 2, -2)).hasMessage("no value of R gives -2");
    assertThatThrownBy(() -> Require.solution("R", 4, Double.NaN, 2))
        .hasMessage("no value of R gives 2");
  }

  @Test
  void quantitiesShowSixDigitsAtMost() {
    assertThat(Require.format(2.0 / 3, "V")).isEqualTo("0.666667 V");
    assertThat(Require.format(1.2e7, "")).isEqualTo("12000000");
  }
}
