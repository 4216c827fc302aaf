package dev.regsmith.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.regsmith.drivers.bh1750.Bh1750;
import dev.regsmith.drivers.bh1750.Bh1750Simulator;
import dev.regsmith.drivers.scd41.Scd41;
import dev.regsmith.drivers.scd41.Scd41Simulator;
import dev.regsmith.drivers.tca9548a.Tca9548a;
import dev.regsmith.drivers.tca9548a.Tca9548aSimulator;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.sim.RecordingBus;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Any number of switches and driver objects agree on which channel is open. */
class SwitchesTest {
  private final SimulatedI2cBus board = new SimulatedI2cBus();
  private final RecordingBus wire = new RecordingBus(board);
  private final Tca9548aSimulator left = board.attach(0x70, new Tca9548aSimulator());
  private final Tca9548aSimulator right = board.attach(0x71, new Tca9548aSimulator());

  private static Bh1750 sensor(SimulatedI2cBus fitted, I2cBus way, double lux) {
    fitted.attach(0x23, new Bh1750Simulator()).setIlluminanceLux(lux);
    return new Bh1750(way, 0x23);
  }

  private static void assertReads(Bh1750 sensor, double lux) {
    assertThat(sensor.measure().illuminanceLux()).isCloseTo(lux, within(1.0));
  }

  private List<String> routing() {
    return wire.transfers().stream()
        .filter(transfer -> transfer.address() >= 0x70)
        .map(RecordingBus.Transfer::toString)
        .toList();
  }

  @Test
  void twoDriverObjectsOfOneSwitchShareItsState() {
    Tca9548a cached = Tca9548a.builder(wire, 0x70).cached().build();
    Bh1750 dark = sensor(left.channel(0), cached.channel(0), 100);
    Bh1750 bright = sensor(left.channel(1), new Tca9548a(board, 0x70).channel(1), 9000);

    for (int round = 0; round < 2; round++) {
      assertReads(dark, 100);
      assertReads(bright, 9000);
    }

    assertThat(cached.connected().getAll()).containsExactly(1);
    cached.connected().setOnly(0);
    assertReads(bright, 9000);
  }

  @Test
  void theOtherSwitchIsClosedFirstEvenIfAnEarlierProgramLeftItOpen() {
    right.preset("CONTROL", 0x01);
    Bh1750 first = sensor(left.channel(0), new Tca9548a(wire, 0x70).channel(0), 100);
    Bh1750 second = sensor(right.channel(0), new Tca9548a(wire, 0x71).channel(0), 200);

    assertReads(first, 100);
    assertReads(first, 100);
    assertReads(second, 200);

    assertThat(routing())
        .containsExactly("w1@0x71 0x00", "w1@0x70 0x01", "w1@0x70 0x00", "w1@0x71 0x01");
  }

  @Test
  void aSwitchBehindAWrappedChannelIsNotTakenForANeighbour() {
    Tca9548aSimulator inner = left.channel(3).attach(0x72, new Tca9548aSimulator());
    I2cBus wrapped = new RecordingBus(new Tca9548a(wire, 0x70).channel(3));
    Bh1750 deep = sensor(inner.channel(5), new Tca9548a(wrapped, 0x72).channel(5), 300);
    Bh1750 near = sensor(right.channel(0), new Tca9548a(wire, 0x71).channel(0), 200);

    for (int round = 0; round < 2; round++) {
      assertReads(deep, 300);
      assertReads(near, 200);
    }

    assertThat(routing()).filteredOn(line -> line.contains("@0x72")).hasSize(1);
  }

  @Test
  void aSwitchThatIsNotFittedBlocksNothing() {
    assertThatThrownBy(new Tca9548a(wire, 0x77)::checkIdentity)
        .hasMessageStartingWith("no chip answers at 0x77");

    assertReads(sensor(left.channel(0), new Tca9548a(wire, 0x70).channel(0), 100), 100);
  }

  @Test
  void noTransferIsMadeWhileTheOtherSwitchCannotBeClosed() {
    Bh1750 first = sensor(left.channel(0), new Tca9548a(wire, 0x70).channel(0), 100);
    Bh1750 second = sensor(right.channel(0), new Tca9548a(wire, 0x71).channel(0), 200);
    assertReads(first, 100);
    left.nackAfterTransfers(0);

    assertThatThrownBy(second::measure).hasMessageStartingWith("no chip answers at 0x70");

    assertReads(second, 200);
  }

  @Test
  void anUnacknowledgedCommandIgnoresOnlyTheChipsOwnNack() {
    left.channel(1).attach(0x62, new Scd41Simulator());
    Scd41 sensor = new Scd41(new Tca9548a(wire, 0x70).channel(1));
    left.nackAfterTransfers(0);

    assertThatThrownBy(sensor::wakeUp)
        .isInstanceOf(TransferException.class)
        .hasMessageStartingWith("no chip answers at 0x70")
        .hasMessageEndingWith("SCD41 at 0x62: command WAKE_UP failed");

    sensor.wakeUp();
    assertThat(wire.writes()).endsWith("36 F6");
  }

  @Test
  void aSwitchBehindAChannelThatWasOpenedByHandKeepsThatChannelOpen() {
    Tca9548aSimulator inner = left.channel(3).attach(0x72, new Tca9548aSimulator());
    new Tca9548a(wire, 0x70).connected().setOnly(3);
    Bh1750 deep = sensor(inner.channel(5), new Tca9548a(wire, 0x72).channel(5), 300);

    assertReads(deep, 300);
    assertReads(deep, 300);
  }

  @Test
  void aSwitchBehindAWrapperThatHidesItsChannelStillWorks() {
    Tca9548aSimulator inner = left.channel(3).attach(0x72, new Tca9548aSimulator());
    I2cBus channel = new Tca9548a(wire, 0x70).channel(3);
    Object lock = channel.lock();
    InvocationHandler storesLock =
        (proxy, method, arguments) ->
            method.getName().equals("lock") ? lock : method.invoke(channel, arguments);
    I2cBus wrapped =
        (I2cBus)
            Proxy.newProxyInstance(
                I2cBus.class.getClassLoader(), new Class<?>[] {I2cBus.class}, storesLock);
    Bh1750 deep = sensor(inner.channel(5), new Tca9548a(wrapped, 0x72).channel(5), 300);
    Bh1750 near = sensor(right.channel(0), new Tca9548a(wire, 0x71).channel(0), 200);

    for (int round = 0; round < 2; round++) {
      assertReads(deep, 300);
      assertReads(near, 200);
    }
  }
}
