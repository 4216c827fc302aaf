package dev.regsmith.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.runtime.engine.Require;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ESeriesTest {
  private static final String E24 =
      "10 11 12 13 15 16 18 20 22 24 27 30 33 36 39 43 47 51 56 62 68 75 82 91";
  private static final String E96 =
      """
      100 102 105 107 110 113 115 118 121 124 127 130 133 137 140 143 147 150 154 158 162 165 169 174
      178 182 187 191 196 200 205 210 215 221 226 232 237 243 249 255 261 267 274 280 287 294 301 309
      316 324 332 340 348 357 365 374 383 392 402 412 422 432 442 453 464 475 487 499 511 523 536 549
      562 576 590 604 619 634 649 665 681 698 715 732 750 768 787 806 825 845 866 887 909 931 953 976
      """;

  @Test
  void aDecadeHoldsTheValuesOfTheStandard() {
    assertThat(decade(ESeries.E24, 10)).containsExactly((E24 + " 100").split(" "));
    assertThat(decade(ESeries.E96, 100)).containsExactly((E96 + "1000").split("\\s"));
  }

  private static Stream<String> decade(ESeries series, int start) {
    return IntStream.rangeClosed(start, 10 * start)
        .mapToObj(ohms -> String.valueOf(Math.round(series.nearest(ohms))))
        .distinct();
  }

  @Test
  void everyDecadeIsExact() {
    assertThat(ESeries.E24.nearest(0.0046)).isEqualTo(0.0047);
    assertThat(ESeries.E24.nearest(9.6e6)).isEqualTo(1e7);
    assertThat(ESeries.E96.nearest(1e7)).isEqualTo(1e7);
    assertThat(ESeries.E96.nearest(24_000)).isEqualTo(24_300);
  }

  @Test
  void aValuePastALimitGivesWayToItsNeighbour() {
    assertThat(ESeries.E24.pick(15.2, ohms -> Require.within("I", 160 / ohms, 0, 10.6, "A")))
        .isEqualTo(new StandardResistor(16, 10));
  }

  @Test
  void whatIsNoResistanceIsRefused() {
    for (double ohms : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatThrownBy(() -> ESeries.E24.nearest(ohms)).hasMessageStartingWith("no resistor has");
    }
  }
}
