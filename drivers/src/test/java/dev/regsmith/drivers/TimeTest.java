package dev.regsmith.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.drivers.mlx90614.Mlx90614;
import dev.regsmith.drivers.mlx90614.Mlx90614Simulator;
import dev.regsmith.drivers.mpu6050.Mpu6050;
import dev.regsmith.drivers.mpu6050.Mpu6050Simulator;
import dev.regsmith.runtime.Clock;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Waits and timeouts count the time that has really passed. */
class TimeTest {
  private static final long MILLISECOND = 1_000_000;

  private final SimulatedI2cBus board = new SimulatedI2cBus();
  private final Adapter adapter = new Adapter(board);

  @Test
  void aTimeoutCountsTheTransfersOfASlowBus() {
    Mpu6050Simulator chip = board.attach(0x68, new Mpu6050Simulator());
    Mpu6050 sensor = new Mpu6050(adapter.slowedBy(2 * MILLISECOND), 0x68);
    sensor.measure();
    chip.onRead("INT_STATUS", () -> chip.preset("INT_STATUS", 0));
    long start = board.clock().nanos();

    assertThatThrownBy(sensor::readNext).hasMessageStartingWith("timed out after 1000 ms");

    assertThat((board.clock().nanos() - start) / MILLISECOND).isBetween(1000L, 1010L);
  }

  @Test
  void thePowerUpTimeCountsFromWhenTheDriverWasMade() {
    board.attach(0x5A, new Mlx90614Simulator());
    Mlx90614 sensor = new Mlx90614(board, 0x5A);
    board.clock().sleep(100 * MILLISECOND);

    sensor.measure();

    assertThat(board.clock().nanos()).isEqualTo(250 * MILLISECOND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"measure", "setter", "restore", "lost ACK"})
  void theGyroscopeGetsItsTimeAfterWakingWhoeverWokeIt(String waker) {
    Mpu6050Simulator chip = board.attach(0x68, new Mpu6050Simulator());
    long[] woke = {0};
    chip.onWrite("PWR_MGMT_1", raw -> woke[0] = board.clock().nanos());
    Clock withoutTheTime = nanos -> board.clock().sleep(nanos);
    Mpu6050 sensor = Mpu6050.builder(adapter, 0x68).clock(withoutTheTime).build();
    switch (waker) {
      case "setter" -> sensor.pwrMgmt1().setSleep(false);
      case "restore" -> {
        sensor.measure();
        chip.powerCycle();
        sensor.restore();
      }
      case "lost ACK" -> {
        adapter.loseAckAfter(0);
        assertThatThrownBy(sensor::measure).isInstanceOf(TransferException.class);
      }
      default -> {}
    }

    sensor.measure();
    sensor.measure();

    assertThat(board.clock().nanos() - woke[0]).isEqualTo(100 * MILLISECOND);
  }
}
