package dev.regsmith.runtime.sim;

import dev.regsmith.runtime.BusException;
import dev.regsmith.runtime.map.Command;
import dev.regsmith.runtime.map.Framing;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Value;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/**
 * A chip that behaves, byte by byte, as its spec says. It starts powered and at reset, with unknown
 * bits at 0. An access that breaks one of the spec's rules throws {@link BreachError}.
 *
 * <p>A name is that of a composite, a register, or a field as {@code REGISTER.FIELD}, looked up in
 * that order; within a block it starts as in {@code CHANNEL[3].PWM}. An unknown name throws {@code
 * IllegalArgumentException}.
 */
public class Simulator {
  private final RegisterMap map;
  private final Silicon silicon;
  private final Decoder decoder;

  /** How many more transfers, and how many more written bytes, are acknowledged. */
  private long transfersLeft = Long.MAX_VALUE;

  private long bytesLeft = Long.MAX_VALUE;

  /** Makes a simulator from a generated description. */
  public Simulator(List<String> description) {
    this.map = RegisterMap.parse(description);
    this.silicon = new Silicon(map);
    this.decoder = new Decoder(silicon);
  }

  /** Returns what a register, field or composite holds, without the side effects of a read. */
  public final long peek(String name) {
    return peekWide(name).longValue();
  }

  /** Does what {@link #peek} does, for any width. */
  public final synchronized BigInteger peekWide(String name) {
    return value(name)
        .map(silicon::peek)
        .orElseGet(() -> Value.gather(register(name).slices(), silicon::word));
  }

  /** Returns the code in force: for a composite, the one that its commit register last took. */
  public final synchronized long effective(String name) {
    return value(name).map(silicon::effective).orElseGet(() -> peekWide(name)).longValue();
  }

  /** Sets a register, field or composite as the hardware would: at once, whatever its access. */
  public final void preset(String name, long code) {
    Optional<Value> value = value(name);
    int width = value.map(v -> v.width).orElseGet(() -> 8 * register(name).bytes);
    boolean pattern = width == 64 && !value.map(v -> v.signed).orElse(false);
    preset(name, pattern ? new BigInteger(Long.toUnsignedString(code)) : BigInteger.valueOf(code));
  }

  /** Does what {@link #preset(String, long)} does, for any width. */
  public final synchronized void preset(String name, BigInteger code) {
    Value value = value(name).orElse(null);
    if (value == null) {
      Value.checkFits(name, code, 8 * register(name).bytes, false);
      silicon.preset(register(name).slices(), code);
    } else {
      Value.checkFits(name, code, value.width, value.signed);
      silicon.preset(value.slices, code);
    }
  }

  /** Makes the cause of a fault, given by its number in the description, appear or go away. */
  protected final synchronized void cause(int fault, boolean present) {
    silicon.cause(map.faults.get(fault), present);
  }

  /** Resets every register. The power-up delay applies, and faults with a cause come back. */
  public final synchronized void powerCycle() {
    silicon.reset();
    silicon.stayBusy(map.powerUpNanos, "power-up");
  }

  /** Runs {@code hook} just before each read of a register, in place of any earlier hook. */
  public final synchronized void onRead(String register, Runnable hook) {
    silicon.readHooks.put(register(register), hook);
  }

  /** Gives {@code hook} the low 64 bits of each write to a register, once it has taken effect. */
  public final synchronized void onWrite(String register, LongConsumer hook) {
    silicon.writeHooks.put(register(register), hook);
  }

  /** Answers a command with {@code handler}, from the arguments' bits to the result's. */
  public final synchronized void onCommand(String command, UnaryOperator<BigInteger> handler) {
    decoder.handlers.put(
        map.commands.stream()
            .filter(candidate -> candidate.name().equals(command))
            .findFirst()
            .orElseThrow(() -> unknown(command)),
        handler);
  }

  /** Queues bytes for the program to read from a FIFO. */
  public final synchronized void feed(String fifo, byte[] data) {
    Deque<Byte> queue = silicon.toRead.computeIfAbsent(register(fifo), r -> new ArrayDeque<>());
    for (byte item : data) {
      queue.add(item);
    }
  }

  /** Takes the bytes that the program has written to a FIFO. */
  public final synchronized byte[] drain(String fifo) {
    ByteArrayOutputStream data = silicon.written.remove(register(fifo));
    return data == null ? new byte[0] : data.toByteArray();
  }

  /** Lets {@code count} more transfers through, then fails one before it has any effect. */
  public final synchronized void nackAfterTransfers(int count) {
    transfersLeft = count;
  }

  /**
   * On I²C, acknowledges {@code count} more written bytes and then fails one. Register addresses
   * count, the chip's own does not. Registers that had all their bytes by then are written.
   */
  public final synchronized void nackAfterBytes(int count) {
    bytesLeft = count;
  }

  final synchronized void connect(boolean spi, SimulatedClock clock) {
    framing(spi);
    silicon.clock = clock;
  }

  /** One I²C transfer. */
  final synchronized void transfer(byte[] out, int outLength, byte[] in, int inLength) {
    countTransfer();
    Framing framing = framing(false);
    int accepted = (int) Math.min(outLength, bytesLeft);
    boolean cutShort = accepted < outLength;
    bytesLeft = cutShort ? Long.MAX_VALUE : bytesLeft - accepted;
    Optional<Command> command =
        decoder.command(
            out,
            outLength,
            c -> c.codeBytes() + c.argumentBytes() == outLength && c.resultBytes() == inLength);
    int header = framing.addressBytes();
    if (cutShort) {
      if (command.isEmpty() && accepted > header) {
        decoder.access(framing, framing.header(out), false, out, header, accepted, true);
      }
      throw new BusException("byte " + (accepted + 1) + " was not acknowledged");
    } else if (command.isPresent()) {
      decoder.run(command.get(), out, in, 0);
    } else if (inLength == 0 && outLength >= header) {
      decoder.access(framing, framing.header(out), false, out, header, outLength, false);
    } else if (outLength == header) {
      decoder.access(framing, framing.header(out), true, in, 0, inLength, false);
    } else if (outLength + inLength > 0) {
      throw silicon.breach("a register address is " + header + " bytes, not " + outLength);
    }
  }

  /** One SPI frame. */
  final synchronized void exchange(byte[] out, byte[] in, int length) {
    countTransfer();
    Framing framing = framing(true);
    byte[] sent = Arrays.copyOf(out, length);
    Arrays.fill(in, 0, length, (byte) 0);
    ToLongFunction<Command> answer =
        c -> c.resultBytes() == 0 ? 0 : framing.dummyBytes() + c.resultBytes();
    Optional<Command> command =
        decoder.command(
            sent, length, c -> c.codeBytes() + c.argumentBytes() + answer.applyAsLong(c) == length);
    if (command.isPresent()) {
      decoder.run(command.get(), sent, in, length - command.get().resultBytes());
      return;
    }
    if (length < framing.addressBytes()) {
      throw silicon.breach("a frame ended within the register address");
    }
    long header = framing.header(sent);
    boolean read = (header & (framing.readFlag() | framing.writeFlag())) == framing.readFlag();
    int start = Math.min(length, framing.addressBytes() + (read ? framing.dummyBytes() : 0));
    decoder.access(framing, header, read, read ? in : sent, start, length, false);
  }

  private void countTransfer() {
    if (transfersLeft-- == 0) {
      transfersLeft = Long.MAX_VALUE;
      throw new BusException("the chip did not acknowledge");
    }
  }

  private Framing framing(boolean spi) {
    Framing framing = spi ? map.spi : map.i2c;
    if (framing == null) {
      throw new IllegalArgumentException(map.chip + " has no " + (spi ? "SPI" : "I2C"));
    }
    return framing;
  }

  private Optional<Value> value(String name) {
    return map.values.stream().filter(value -> value.name.equals(name)).findFirst();
  }

  private Register register(String name) {
    return map.registers.stream()
        .filter(register -> register.name.equals(name))
        .findFirst()
        .orElseThrow(() -> unknown(name));
  }

  private IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException(map.chip + " has nothing of that kind named " + name);
  }
}
