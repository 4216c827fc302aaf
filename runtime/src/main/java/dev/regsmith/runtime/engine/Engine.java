package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.Bus;
import dev.regsmith.runtime.Clock;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Carries out a driver's accesses by the rules of the chip's description. Registers, values, faults
 * and commands are numbered from 0 in the order in which the description lists them. Every method
 * is atomic: it holds the monitor of the bus.
 */
public final class Engine {
  /** The address of a chip on SPI. */
  public static final int NO_ADDRESS = Integer.MIN_VALUE;

  final Core core;
  private final Shortcut shortcut;
  private final Bus bus;
  private final Register[] registers;
  private final Value[] values;
  private final double[] board;

  /**
   * Makes an engine. It sends nothing yet.
   *
   * @param address the I²C address, or {@link #NO_ADDRESS}
   * @param cache whether to remember what the chip holds
   * @param board the board parameters that the driver's scales need
   */
  public Engine(
      List<String> description, Bus bus, int address, boolean cache, Clock clock, double... board) {
    this.board = board.clone();
    RegisterMap map = RegisterMap.parse(description);
    this.bus = bus;
    this.core = new Core(map, new Link(map, bus, address, clock), cache);
    this.shortcut = core.shortcut;
    this.registers = map.registers.toArray(Register[]::new);
    this.values = map.values.toArray(Value[]::new);
  }

  /** Returns a board parameter, by its position among those given to the constructor. */
  public double parameter(int position) {
    return board[position];
  }

  /** Returns the object to synchronize on to make several calls atomic. */
  public Object lock() {
    return bus;
  }

  /** Reads a field, composite or set of flags of up to 64 bits. */
  public long get(int value) {
    return get(value, -1L);
  }

  /** Reads only the registers that hold some bits of a value, and returns those bits. */
  long get(int value, long mask) {
    synchronized (bus) {
      int mark = core.begin();
      try {
        Value read = values[value];
        core.refresh(read, mask);
        return read.code(core.words, mask);
      } finally {
        core.end(mark);
      }
    }
  }

  /** Reads a field or composite of any width. */
  public BigInteger getWide(int value) {
    return atomically(
        () -> {
          Arrays.stream(values[value].readOrder).forEach(core::refresh);
          return values[value].wideCode(core.words);
        });
  }

  /** Writes a field, composite or set of flags of up to 64 bits. */
  public void set(int value, long code) {
    values[value].check(code);
    // Only a thread that holds the monitor can find itself as the holder.
    if (shortcut.holder == Thread.currentThread() && shortcut.hold(value, code)) {
      return;
    }
    synchronized (bus) {
      if (!core.idle() || !shortcut.send(value, code)) {
        set(value, -1L, code);
      }
    }
  }

  /** Writes some bits of a value. */
  void set(int value, long mask, long code) {
    synchronized (bus) {
      int mark = core.begin();
      try {
        core.stage(values[value], mask, code);
        mark = core.commit();
      } finally {
        core.end(mark);
      }
    }
  }

  /** Writes a field or composite of any width. */
  public void setWide(int value, BigInteger code) {
    values[value].check(code);
    operate(() -> core.stage(values[value], code));
  }

  /** Reads a register of up to 64 bits. */
  public long read(int register) {
    synchronized (bus) {
      int mark = core.begin();
      try {
        core.refresh(registers[register]);
        return core.word(registers[register], 0);
      } finally {
        core.end(mark);
      }
    }
  }

  /** Reads a register of any width. */
  public BigInteger readWide(int register) {
    Register read = registers[register];
    return atomically(
        () -> {
          core.refresh(read);
          return Value.gather(read.slices(), slice -> core.word(read, slice.index()));
        });
  }

  /** Writes every field of a register of up to 64 bits, except flags on which a write acts. */
  public void write(int register, long raw) {
    synchronized (bus) {
      int mark = core.begin();
      try {
        core.stageWhole(registers[register]).put(0, registers[register].settable[0], raw);
        mark = core.commit();
      } finally {
        core.end(mark);
      }
    }
  }

  /** Writes every field of a register of any width, except flags on which a write acts. */
  public void writeWide(int register, BigInteger raw) {
    Register written = registers[register];
    Value.checkFits(written.name, raw, 8 * written.bytes, false);
    operate(
        () -> {
          Step step = core.stageWhole(written);
          for (Slice slice : written.slices()) {
            step.put(slice.index(), written.settable[slice.index()], slice.place(raw));
          }
        });
  }

  /** Reads a register of up to 64 bits, applies a change and writes the result. */
  public void modify(int register, LongUnaryOperator change) {
    Register changed = registers[register];
    operate(
        () -> {
          core.refresh(changed);
          long before = core.beforeChange(changed, 0);
          long after = change.applyAsLong(before);
          core.stageWhole(changed).put(0, core.changeMask(changed, 0, before ^ after), after);
        });
  }

  /** Reads a register of any width, applies a change and writes the result. */
  public void modifyWide(int register, UnaryOperator<BigInteger> change) {
    Register changed = registers[register];
    operate(
        () -> {
          core.refresh(changed);
          BigInteger before =
              Value.gather(changed.slices(), slice -> core.beforeChange(changed, slice.index()));
          BigInteger after = change.apply(before);
          Step step = core.stageWhole(changed);
          for (Slice slice : changed.slices()) {
            long mask = core.changeMask(changed, slice.index(), slice.place(before.xor(after)));
            step.put(slice.index(), mask, slice.place(after));
          }
        });
  }

  /** Takes bytes from a FIFO. */
  public byte[] readFifo(int register, int count) {
    return atomically(() -> Fifos.read(core, registers[register], count));
  }

  /** Puts bytes into a FIFO. */
  public void writeFifo(int register, byte[] data) {
    operate(() -> Fifos.write(core, registers[register], data));
  }

  /** Runs a command and returns its result, or zero if it has none. It empties the cache. */
  public BigInteger command(int command, BigInteger arguments) {
    return atomically(
        () -> {
          core.refuseInBatch("a command");
          core.knowledge.forgetAll();
          return core.port.link.run(core.map.commands.get(command), arguments);
        });
  }

  /** Returns the faults seen since the last call; with {@code poll}, after reading them all. */
  public BitSet takeFaults(boolean poll) {
    // Taking is a step of its own, so that a write that fails on the way loses nothing.
    synchronized (bus) {
      if (poll) {
        operate(() -> FaultPoll.poll(core));
      }
      return FaultPoll.take(core);
    }
  }

  /** Runs the calls, then sends their writes together. See {@link Driver#batch}. */
  public void batch(Runnable calls) {
    synchronized (bus) {
      boolean outermost = core.idle();
      int mark = core.begin();
      shortcut.holder = outermost ? Thread.currentThread() : null;
      try {
        calls.run();
        if (shortcut.holder == null) {
          mark = core.commit();
        } else {
          shortcut.holder = null;
          shortcut.sendHeld();
        }
      } finally {
        shortcut.close();
        core.end(mark);
      }
    }
  }

  /** Runs work that stages writes itself, and sends them, as one operation. */
  void operate(Runnable calls) {
    synchronized (bus) {
      int mark = core.begin();
      try {
        calls.run();
        mark = core.commit();
      } finally {
        core.end(mark);
      }
    }
  }

  /** Runs work that stages nothing as one operation. */
  <T> T atomically(Supplier<T> work) {
    synchronized (bus) {
      int mark = core.begin();
      try {
        return work.get();
      } finally {
        core.end(mark);
      }
    }
  }
}
