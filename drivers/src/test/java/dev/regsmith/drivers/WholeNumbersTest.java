package dev.regsmith.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.drivers.ina219.Ina219;
import dev.regsmith.drivers.ina219.Ina219Simulator;
import dev.regsmith.drivers.scd41.ReadMeasurementResult;
import dev.regsmith.drivers.scd41.Scd41;
import dev.regsmith.drivers.scd41.Scd41Simulator;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import org.junit.jupiter.api.Test;

/** A unit conversion leaves no rounding error in a whole number or a short decimal. */
class WholeNumbersTest {
  private final SimulatedI2cBus board = new SimulatedI2cBus();

  @Test
  void everyConcentrationIsExactInAValueAndFromTheDriver() {
    Scd41Simulator chip = board.attach(0x62, new Scd41Simulator());
    Scd41 sensor = new Scd41(board);
    for (long ppm = 400; ppm <= 5000; ppm++) {
      chip.preset("READ_MEASUREMENT.CO2", ppm);

      assertThat(ReadMeasurementResult.of(ppm << 32).co2Ppm()).isEqualTo((double) ppm);
      assertThat(sensor.measure().co2Ppm()).isEqualTo((double) ppm);
    }
  }

  @Test
  void currentAndPowerPrintAsTheyShould() {
    Ina219Simulator chip = board.attach(0x40, new Ina219Simulator());
    // 320 mV across 0.1 Ω, in steps of 10 µV; and 12 V, in steps of 4 mV.
    chip.preset("SHUNT_VOLTAGE.VOLTAGE", 32_000);
    chip.preset("BUS_VOLTAGE.VOLTAGE", 3000);
    Ina219 monitor = Ina219.builder(board, 0x40).rShuntOhms(0.1).build();
    assertThat(monitor.measure().currentAmps()).isEqualTo(3.2);

    chip.preset("SHUNT_VOLTAGE.VOLTAGE", 10_000);
    assertThat(monitor.measure().powerWatts()).isEqualTo(12.0);
  }
}
