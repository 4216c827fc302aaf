package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.Bus;
import dev.regsmith.runtime.Clock;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.SpiBus;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.map.Command;
import dev.regsmith.runtime.map.Framing;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Frames transfers for one chip on an I²C or SPI bus, in buffers that it reuses. */
final class Link {
  /** Where the data of a write starts in {@link #out}. */
  final int header;

  /** The bytes that each transfer costs beyond its data. */
  final int overhead;

  /** The most data that one transfer carries. */
  final int capacity;

  /** The chip and where it is, for messages. */
  final String label;

  final byte[] out;

  /** The data of the last read, from index 0. */
  final byte[] in;

  private final @Nullable I2cBus i2c;
  private final @Nullable SpiBus spi;
  final int address;
  private final Framing framing;
  private final Clock clock;
  private final long powerUpNanos;
  private boolean poweredUp;

  Link(RegisterMap map, Bus bus, int address, Clock clock) {
    boolean overSpi = address == Engine.NO_ADDRESS && bus instanceof SpiBus;
    if (!overSpi && (address < 0 || address > 0x7F)) {
      throw new IllegalArgumentException(
          String.format("%s: 0x%02X is not a 7-bit I2C address", map.chip, address));
    }
    Framing chosen = overSpi ? map.spi : map.i2c;
    if (chosen == null) {
      throw new IllegalArgumentException(map.chip + " has no " + (overSpi ? "SPI" : "I2C"));
    }
    this.i2c = overSpi ? null : (I2cBus) bus;
    this.spi = overSpi ? (SpiBus) bus : null;
    this.address = address;
    this.framing = chosen;
    this.clock = clock;
    this.powerUpNanos = map.powerUpNanos;
    this.label = map.chip + (overSpi ? " on SPI" : String.format(" at 0x%02X", address));
    this.header = framing.addressBytes();
    this.overhead = overSpi ? header : header + 1;
    int framed = header + framing.dummyBytes();
    boolean runs = map.autoIncrement || map.registers.stream().anyMatch(r -> r.fifo);
    this.capacity = Math.max(1, Math.min(bus.maxTransfer(), 1 << 16) - framed);
    this.out = new byte[framed + Math.max(map.widest(), runs ? capacity : 0)];
    this.in = new byte[out.length];
    expectPowerUp();
  }

  /** Makes the next transfer wait for the chip to start. */
  void expectPowerUp() {
    poweredUp = powerUpNanos == 0;
  }

  void sleep(long nanos) {
    clock.sleep(nanos);
  }

  /** Sends the {@code length} bytes that follow the header in {@link #out}. */
  void write(Register first, long at, boolean burst, int length) {
    framing.encode(out, at, false, burst);
    try {
      exchange(out, header + length, in, 0);
    } catch (RuntimeException cause) {
      throw failure("writing", first, cause);
    }
  }

  void read(Register first, long at, boolean burst, int length) {
    framing.encode(out, at, true, burst);
    try {
      exchange(out, header, in, length);
    } catch (RuntimeException cause) {
      throw failure("reading", first, cause);
    }
  }

  /** Returns the bus, if it is I²C and a register's address is one byte on it. */
  @Nullable I2cBus simple() {
    return header == 1 ? i2c : null;
  }

  boolean poweredUp() {
    return poweredUp;
  }

  BigInteger run(Command command, BigInteger arguments) {
    byte[] request = command.request(arguments);
    byte[] frame = new byte[request.length + framing.dummyBytes() + command.resultBytes()];
    byte[] result = new byte[frame.length];
    System.arraycopy(request, 0, frame, 0, request.length);
    try {
      exchange(frame, request.length, result, command.resultBytes());
    } catch (RuntimeException cause) {
      throw failure("command " + command.name(), command.name(), cause);
    }
    return command.decode(result, 0, command.resultBytes());
  }

  private void exchange(byte[] request, int length, byte[] answer, int answerLength) {
    if (!poweredUp) {
      clock.sleep(powerUpNanos);
      poweredUp = true;
    }
    if (i2c != null) {
      if (answerLength == 0) {
        i2c.write(address, request, length);
      } else {
        i2c.writeRead(address, request, length, answer, answerLength);
      }
    } else if (spi != null) {
      int start = answerLength == 0 ? length : length + framing.dummyBytes();
      Arrays.fill(request, length, start + answerLength, (byte) 0);
      spi.transfer(request, answer, start + answerLength);
      System.arraycopy(answer, start, answer, 0, answerLength);
    }
  }

  TransferException failure(String verb, Register register, RuntimeException cause) {
    String action = String.format("%s %s (0x%02X)", verb, register.name, register.address);
    return failure(action, register.name, cause);
  }

  private TransferException failure(String action, String name, RuntimeException cause) {
    String why = Objects.toString(cause.getMessage(), cause.toString());
    return new TransferException(
        label + ": " + action + " failed: " + why, name, List.of(), List.of(), cause);
  }
}
