package dev.regsmith.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.runtime.ESeries;
import dev.regsmith.runtime.StandardResistor;
import org.junit.jupiter.api.Test;

class StrapTest {
  private final Strap strap =
      new Strap(
          "PIN",
          "V",
          new Strap.Window("LOW", Double.NEGATIVE_INFINITY, false, 0.3, false),
          new Strap.Window("MID", 0.3, true, 1.7, true),
          new Strap.Window("SLIM", 2.05, true, 2.1, true));

  @Test
  void anEndBelongsToTheWindowThatIncludesIt() {
    assertThat(strap.select(0.29)).isZero();
    assertThat(strap.select(0.7 - 0.4)).isEqualTo(1);
    assertThat(strap.select(1.7)).isEqualTo(1);
    assertThatThrownBy(() -> strap.select(2))
        .hasMessage(
            "PIN: 2 V is in no window; they are LOW (below 0.3 V), MID (0.3 V to 1.7 V),"
                + " SLIM (2.05 V to 2.1 V)");
  }

  @Test
  void aResistorIsPickedNearTheMiddleOrNotAtAll() {
    assertThat(pick(0)).isEqualTo(new StandardResistor(150, 0.15));
    assertThat(pick(1)).isEqualTo(new StandardResistor(1000, 1));
    assertThatThrownBy(() -> pick(2)).hasMessageStartingWith("PIN: no E24 resistor gives SLIM");
  }

  private StandardResistor pick(int window) {
    return strap.pick(window, ESeries.E24, volts -> volts * 1000, ohms -> ohms / 1000);
  }
}
