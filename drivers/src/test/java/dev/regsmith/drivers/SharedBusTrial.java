package dev.regsmith.drivers;

import dev.regsmith.drivers.bh1750.Bh1750;
import dev.regsmith.drivers.bh1750.Bh1750Simulator;
import dev.regsmith.drivers.mcp23017.Mcp23017;
import dev.regsmith.drivers.mcp23017.Mcp23017Simulator;
import dev.regsmith.drivers.tca9548a.Tca9548a;
import dev.regsmith.drivers.tca9548a.Tca9548aSimulator;
import dev.regsmith.runtime.BusException;
import dev.regsmith.runtime.Clock;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.ProcedureException;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Threads run random procedures and batches on chips behind two switches, while transfers fail and
 * the threads interrupt each other. It uses only the API of release 1.1.0, and no test library, so
 * that the compatibility tests can show it to fail there.
 */
public final class SharedBusTrial implements Callable<List<String>> {
  private static final int THREADS = 4;
  private static final int CALLS = 400;
  private static final int[] SENSITIVITIES = {69, 100, 138};

  /** The chips behind one channel. Both hold numbers that no other station has. */
  private record Station(int number, Bh1750 sensor, Mcp23017 port) {}

  private final long seed;
  private final SimulatedI2cBus board = new SimulatedI2cBus();
  private final List<Station> stations = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final Queue<String> problems = new ConcurrentLinkedQueue<>();
  private final AtomicInteger readings = new AtomicInteger();

  /** How many transfers there have been, and how many of those this thread has made. */
  private final AtomicInteger transfers = new AtomicInteger();

  private final ThreadLocal<AtomicInteger> ownTransfers =
      ThreadLocal.withInitial(AtomicInteger::new);

  public SharedBusTrial(long seed) {
    this.seed = seed;
    I2cBus bus = new UnreliableBus();
    // Giving way at every wait makes the threads meet in the middle of procedures.
    Clock clock =
        nanos -> {
          Thread.yield();
          board.clock().sleep(nanos);
        };
    for (int address : new int[] {0x70, 0x71}) {
      Tca9548aSimulator hub = board.attach(address, new Tca9548aSimulator());
      for (int channel = 0; channel < 2; channel++) {
        int number = stations.size() + 1;
        hub.channel(channel).attach(0x23, new Bh1750Simulator()).setIlluminanceLux(1000 * number);
        hub.channel(channel).attach(0x20, new Mcp23017Simulator()).preset("DEFVAL_A", number);
        I2cBus way = new Tca9548a(bus, address).channel(channel);
        stations.add(
            new Station(
                number, Bh1750.builder(way, 0x23).clock(clock).build(), new Mcp23017(way, 0x20)));
      }
    }
  }

  /** Returns what went wrong. */
  @Override
  public List<String> call() throws InterruptedException {
    for (int i = 0; i < THREADS; i++) {
      Random random = new Random(seed * THREADS + i);
      threads.add(new Thread(() -> work(random)));
      threads.get(i).setDaemon(true);
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join(30_000);
      if (thread.isAlive()) {
        return List.of("a thread never ended: " + Arrays.toString(thread.getStackTrace()));
      }
    }
    if (readings.get() < CALLS / 4) {
      problems.add("only " + readings + " readings were taken");
    }
    return List.copyOf(problems);
  }

  private void work(Random random) {
    for (int call = 0; call < CALLS; call++) {
      try {
        act(random);
      } catch (TransferException | ProcedureException injected) {
        Thread.interrupted();
      } catch (RuntimeException | AssertionError thrown) {
        if (!String.valueOf(thrown.getMessage()).contains("would deadlock")) {
          problems.add(thrown.toString());
        }
      }
    }
  }

  private void act(Random random) {
    Station station = stations.get(random.nextInt(stations.size()));
    Station other = stations.get(random.nextInt(stations.size()));
    switch (random.nextInt(12)) {
      case 0 -> threads.get(random.nextInt(THREADS)).interrupt();
      case 1 -> station.sensor().setSensitivity(SENSITIVITIES[random.nextInt(3)]);
      case 2 -> station.sensor().restore();
      case 3, 4, 5 -> batch(station, other, random.nextBoolean());
      case 6, 7 -> identify(station);
      default -> measure(station);
    }
  }

  private void batch(Station station, Station other, boolean measures) {
    station
        .port()
        .batch(
            () -> {
              int foreign = transfers.get() - ownTransfers.get().get();
              station.port().olatA().setPins(station.number());
              identify(other);
              if (measures) {
                measure(other);
              }
              station.port().ipolB().setPins(station.number());
              if (transfers.get() - ownTransfers.get().get() != foreign) {
                problems.add("another thread used the bus in the middle of a batch");
              }
            });
  }

  private void measure(Station station) {
    expect(station, Math.round(station.sensor().measure().illuminanceLux() / 10), 100);
  }

  private void identify(Station station) {
    expect(station, station.port().defvalA().getPins(), 1);
  }

  private void expect(Station station, long reading, int perStation) {
    readings.incrementAndGet();
    if (reading != (long) station.number() * perStation) {
      problems.add("station " + station.number() + " read " + reading);
    }
  }

  /** Fails one transfer in forty, before or after it has reached the chip. */
  private final class UnreliableBus implements I2cBus {
    private final Random random = new Random(seed);

    private void carry(Runnable transfer) {
      if (!Thread.holdsLock(board)) {
        problems.add("a transfer was made without the lock");
      }
      transfers.incrementAndGet();
      ownTransfers.get().incrementAndGet();
      int dice = random.nextInt(80);
      if (dice != 0) {
        transfer.run();
      }
      if (dice < 2) {
        throw new BusException("injected failure");
      }
    }

    @Override
    public void write(int address, byte[] data, int length) {
      carry(() -> board.write(address, data, length));
    }

    @Override
    public void writeRead(int address, byte[] out, int outLength, byte[] in, int inLength) {
      carry(() -> board.writeRead(address, out, outLength, in, inLength));
    }

    @Override
    public void read(int address, byte[] in, int length) {
      carry(() -> board.read(address, in, length));
    }

    @Override
    public Clock clock() {
      return board.clock();
    }

    @Override
    public Object lock() {
      return board;
    }
  }
}
