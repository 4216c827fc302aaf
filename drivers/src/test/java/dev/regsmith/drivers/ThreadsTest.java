package dev.regsmith.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.regsmith.drivers.mcp23017.Mcp23017;
import dev.regsmith.drivers.mcp23017.Mcp23017Simulator;
import dev.regsmith.drivers.mlx90614.Mlx90614;
import dev.regsmith.drivers.mlx90614.Mlx90614Simulator;
import dev.regsmith.drivers.scd41.Scd41;
import dev.regsmith.drivers.scd41.Scd41Simulator;
import dev.regsmith.drivers.sht31.Sht31;
import dev.regsmith.drivers.sht31.Sht31Simulator;
import dev.regsmith.runtime.Clock;
import dev.regsmith.runtime.ProcedureException;
import dev.regsmith.runtime.sim.RecordingBus;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Several threads on one bus: nobody deadlocks, and whoever waits can be interrupted. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest {
  private final SimulatedI2cBus board = new SimulatedI2cBus();
  private final RecordingBus wire = new RecordingBus(board);
  private final HeldClock clock = new HeldClock(board.clock());

  /** Some work on a thread of its own. */
  private record Task(Thread thread, FutureTask<Void> outcome) {
    static Task start(Runnable work) {
      FutureTask<Void> outcome = new FutureTask<>(work, null);
      Thread thread = new Thread(outcome);
      thread.setDaemon(true);
      thread.start();
      return new Task(thread, outcome);
    }

    Task reaching(Thread.State state) {
      while (thread.getState() != state) {
        assertThat(thread.isAlive()).isTrue();
        Thread.yield();
      }
      return this;
    }

    /** Waits for the end, and returns what the work threw, or null. */
    Throwable failure() throws InterruptedException {
      try {
        outcome.get();
        return null;
      } catch (ExecutionException e) {
        return e.getCause();
      }
    }
  }

  private Mcp23017 port(SimulatedI2cBus bus, int address) {
    bus.attach(address, new Mcp23017Simulator());
    return new Mcp23017(bus == board ? wire : bus, address);
  }

  private Scd41 co2() {
    board.attach(0x62, new Scd41Simulator());
    board.clock().sleep(1_000_000_000);
    Scd41 sensor = Scd41.builder(wire).clock(clock).build();
    board.clock().sleep(1_000_000_000);
    return sensor;
  }

  @Test
  void aBatchThatWouldWaitForAProcedureIsRefusedAndWritesNothing() throws Exception {
    Mcp23017 port = port(board, 0x20);
    Scd41 sensor = co2();
    Task measuring = Task.start(sensor::measure);
    clock.awaitSleeper();
    wire.clear();

    assertThatThrownBy(
            () ->
                port.batch(
                    () -> {
                      port.olatA().setPins(1);
                      sensor.measure();
                    }))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageStartingWith("waiting for this chip would deadlock")
        .hasMessageEndingWith("SCD41 at 0x62");

    assertThat(wire.transfers()).isEmpty();
    clock.release();
    assertThat(measuring.failure()).isNull();
  }

  @Test
  void batchesThatCallEachOthersDriversBothFinishAndDoNotMix() throws Exception {
    Mcp23017 first = port(board, 0x20);
    Mcp23017 second = port(board, 0x21);
    List<Task> rival = new ArrayList<>();
    Runnable crossed =
        () -> {
          second.olatA().setPins(3);
          first.olatB().setPins(4);
        };

    first.batch(
        () -> {
          first.olatA().setPins(1);
          // The rival now has the second chip's lock, and waits for the bus.
          rival.add(Task.start(() -> second.batch(crossed)).reaching(Thread.State.BLOCKED));
          second.olatB().setPins(2);
        });

    assertThat(rival.get(0).failure()).isNull();
    assertThat(wire.writes()).containsExactly("15 02", "14 01", "15 04", "14 03");
  }

  @Test
  void ofTwoBatchesThatNeedEachOthersBusTheSecondIsRefused() throws Exception {
    Mcp23017 here = port(board, 0x20);
    Mcp23017 there = port(new SimulatedI2cBus(), 0x20);
    List<Task> rival = new ArrayList<>();
    Runnable crossing = () -> there.batch(() -> here.olatA().setPins(7));

    here.batch(
        () -> {
          rival.add(Task.start(crossing).reaching(Thread.State.WAITING));
          assertThatThrownBy(() -> there.olatA().setPins(1)).hasMessageContaining("would deadlock");
        });

    assertThat(rival.get(0).failure()).isNull();
    here.batch(() -> there.olatA().setPins(here.olatA().getPins()));
    assertThat(there.olatA().getPins()).isEqualTo(7);
  }

  @Test
  void aThreadThatQueuesForAChipCanBeInterrupted() throws Exception {
    Scd41 sensor = co2();
    Task measuring = Task.start(sensor::measure);
    clock.awaitSleeper();
    Task queued = Task.start(sensor::powerDown).reaching(Thread.State.WAITING);

    queued.thread().interrupt();

    assertThat(queued.failure())
        .isInstanceOf(ProcedureException.class)
        .hasMessage("interrupted while another thread was using the chip; SCD41 at 0x62");
    Thread.currentThread().interrupt();
    assertThatThrownBy(sensor::powerDown).isInstanceOf(ProcedureException.class);
    assertThat(Thread.interrupted()).isTrue();
    clock.release();
    assertThat(measuring.failure()).isNull();
    assertThat(wire.writes()).doesNotContain("36 E0");
  }

  @Test
  void theRestOfAnInterruptedWaitLeavesTheBusFreeAndEndsAtItsDeadline() throws Exception {
    Mcp23017 port = port(board, 0x20);
    Scd41 sensor = co2();
    long start = board.clock().nanos();
    Task measuring = Task.start(sensor::measureSingleShot);
    clock.awaitSleeper();
    measuring.thread().interrupt();
    assertThat(measuring.failure()).isInstanceOf(ProcedureException.class);
    board.clock().sleep(3_000_000_000L);

    Task next = Task.start(sensor::startPeriodicMeasurement);
    clock.awaitSleeper();
    port.writePins(1);
    clock.release();

    assertThat(next.failure()).isNull();
    // A single shot takes 5 s, of which 3 s had passed.
    assertThat(board.clock().nanos() - start).isEqualTo(5_000_000_000L);
  }

  @Test
  void theFinallyBlockOfAnInterruptedThreadReachesTheChip() {
    board.attach(0x62, new Scd41Simulator());
    Scd41 sensor = new Scd41(wire);
    sensor.startPeriodicMeasurement();

    Thread.currentThread().interrupt();
    assertThatThrownBy(sensor::readNext).isInstanceOf(ProcedureException.class);
    ProcedureException stopped =
        catchThrowableOfType(ProcedureException.class, sensor::stopPeriodicMeasurement);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(wire.writes()).endsWith("3F 86");
    assertThat(stopped.sent()).containsExactly("STOP_PERIODIC_MEASUREMENT");
  }

  @Test
  void neitherPowerUpNorAnEraseNorAConversionHoldsTheBus() {
    board.attach(0x5A, new Mlx90614Simulator());
    board.attach(0x44, new Sht31Simulator());
    List<Long> waits = new ArrayList<>();
    Clock watching =
        nanos -> {
          assertThat(Thread.holdsLock(board)).as("the bus is held for %d ns", nanos).isFalse();
          waits.add(nanos / 1_000_000);
          board.clock().sleep(nanos);
        };
    Mlx90614 thermometer = Mlx90614.builder(wire, 0x5A).clock(watching).build();

    thermometer.emissivity().setEmissivityPercent(90);
    thermometer.restore();
    Sht31.builder(wire, 0x44).clock(watching).build().measure();

    // Power-up, the erase, the write, power-up again; and at the end the SHT31's conversion.
    assertThat(waits).startsWith(250L, 10L, 10L, 250L).endsWith(16L);
  }

  @Test
  void aBatchMayCallAChipWhoseProcedureInAnotherThreadNeverWaits() throws Exception {
    board.attach(0x20, new Mcp23017Simulator()).preset("GPIO_A", 0x5A);
    Mcp23017 inputs = new Mcp23017(wire, 0x20);
    Mcp23017 outputs = port(board, 0x21);
    int pins = inputs.readPins().levels();
    Runnable reading = () -> assertThat(inputs.readPins().levels()).isEqualTo(pins);

    Task rival = Task.start(() -> IntStream.range(0, 3000).forEach(i -> reading.run()));
    do {
      outputs.batch(reading);
    } while (rival.thread().isAlive());

    assertThat(rival.failure()).isNull();
  }
}
