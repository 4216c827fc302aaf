package dev.regsmith.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.regsmith.example.chips.lpq3337.Lpq3337;
import dev.regsmith.example.chips.lpq3337.Lpq3337Simulator;
import dev.regsmith.example.chips.mp3372.Mp3372;
import dev.regsmith.example.chips.mp3372.Mp3372Simulator;
import dev.regsmith.example.chips.mpq3326a.Fpwm;
import dev.regsmith.example.chips.mpq3326a.Mpq3326a;
import dev.regsmith.example.chips.mpq3326a.Mpq3326aSimulator;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

/** For every code of every scaled value, the quantity is the datasheet's and leads back to it. */
class ScalesTest {
  private final SimulatedI2cBus bus = new SimulatedI2cBus();

  @Test
  void mp3372() {
    bus.attach(0x28, new Mp3372Simulator());
    var chip = new Mp3372(bus, 0x28);
    var iset = chip.current();
    var adim = chip.analogDimming();
    var pwm = chip.brightness();

    roundTrip(
        0,
        255,
        code -> 50 * code / 255,
        iset::setIset,
        iset::getIsetMilliamps,
        iset::setIsetMilliamps,
        iset::getIset);
    roundTrip(
        0,
        1023,
        code -> code / 10.23,
        adim::setAdim,
        adim::getAdimPercent,
        adim::setAdimPercent,
        adim::getAdim);
    roundTrip(
        0,
        16383,
        code -> code / 163.83,
        pwm::setPwm,
        pwm::getPwmPercent,
        pwm::setPwmPercent,
        pwm::getPwm);
  }

  @Test
  void lpq3337() {
    bus.attach(0x38, new Lpq3337Simulator());
    var level = new Lpq3337(bus, 0x38).brightness();

    roundTrip(
        0,
        65535,
        code -> code / 655.35,
        level::set,
        level::getPercent,
        level::setPercent,
        level::get);
  }

  @Test
  void mpq3326a() {
    bus.attach(0x30, new Mpq3326aSimulator());
    var chip = Mpq3326a.builder(bus, 0x30).rIsetKiloohms(15).build();
    var ich = chip.channel(7).current();
    var pwm = chip.channel(7).pwm();
    var refresh = chip.frfsh();

    roundTrip(
        0,
        63,
        code -> 80 * code / 63,
        ich::setIch,
        ich::getIchMilliamps,
        ich::setIchMilliamps,
        ich::getIch);
    roundTrip(0, 4095, code -> code / 40.95, pwm::set, pwm::getPercent, pwm::setPercent, pwm::get);
    Map.of(Fpwm.HZ_220, 220, Fpwm.HZ_250, 250, Fpwm.HZ_280, 280, Fpwm.HZ_330, 330)
        .forEach(
            (fpwm, hertz) -> {
              chip.pwmFrequency().setFpwm(fpwm);
              roundTrip(
                  1,
                  1023,
                  code -> 510 * hertz / code,
                  refresh::set,
                  refresh::getHertz,
                  refresh::setHertz,
                  refresh::get);
            });
  }

  private static void roundTrip(
      int first,
      int last,
      DoubleUnaryOperator datasheet,
      IntConsumer setCode,
      DoubleSupplier getQuantity,
      DoubleUnaryOperator setQuantity,
      IntSupplier getCode) {
    for (int code = first; code <= last; code++) {
      setCode.accept(code);
      double quantity = getQuantity.getAsDouble();
      setCode.accept(code == first ? last : first);

      assertThat(quantity).isCloseTo(datasheet.applyAsDouble(code), within(1e-9));
      assertThat(setQuantity.applyAsDouble(quantity)).isEqualTo(quantity);
      assertThat(getCode.getAsInt()).isEqualTo(code);
    }
  }
}
