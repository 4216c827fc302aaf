package dev.regsmith.runtime.access;

import dev.regsmith.runtime.Bus;
import dev.regsmith.runtime.BusException;
import dev.regsmith.runtime.Clock;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.SpiBus;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.map.Checksum;
import dev.regsmith.runtime.map.Command;
import dev.regsmith.runtime.map.Framing;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Frames transfers for one chip on an I²C or SPI bus, in buffers that it reuses. */
public final class Connection {
  /** The data of the next write, or of the last read, from index 0 and without checksums. */
  public final byte[] data;

  /** The bytes that each write costs beyond its data. */
  public final int overhead;

  /** The most data that one transfer carries. */
  public final int capacity;

  public final Framing framing;
  public final Deadline deadline;
  public final CallReport report;
  public final @Nullable I2cBus i2c;

  private final @Nullable SpiBus spi;
  private final RegisterMap map;
  private final int address;
  private final Object monitor;
  private final int maxTransfer;

  /** Where reads are answered a frame late, a register that the fetching frame can safely name. */
  private final @Nullable Register idleRead;

  private final byte[] out;
  private final byte[] in;

  public Connection(RegisterMap map, Bus bus, boolean overSpi, int address, Clock clock) {
    if (!overSpi && (address < 0 || address > 0x7F)) {
      throw new IllegalArgumentException(
          String.format("%s: 0x%02X is not a 7-bit I2C address", map.chip, address));
    }
    Framing chosen = overSpi ? map.spi : map.i2c;
    if (chosen == null) {
      throw new IllegalArgumentException(map.chip + " has no " + (overSpi ? "SPI" : "I2C"));
    }
    this.map = map;
    this.i2c = overSpi ? null : (I2cBus) bus;
    this.spi = overSpi ? (SpiBus) bus : null;
    this.address = address;
    this.framing = chosen;
    this.deadline = new Deadline(clock);
    this.report = new CallReport(map, overSpi ? -1 : address);
    this.monitor = bus.lock();
    this.maxTransfer = bus.maxTransfer();
    this.idleRead = chosen.delayedRead ? map.harmlessToRead() : null;
    this.overhead = framing.addressBytes + (overSpi ? 0 : 1);
    int framed = framing.addressBytes + framing.dummyBytes;
    this.capacity = Math.max(1, Math.min(maxTransfer, 1 << 16) - framed);
    boolean runs = map.burstReads || map.pairedWrites || framing.commandPrefixes.length > 0;
    for (Register register : map.registers) {
      runs |= register.fifo;
    }
    this.data = new byte[Math.max(map.widest, runs ? capacity : 0)];
    // At worst a checksum of two bytes follows every two of data.
    this.out = new byte[framed + 2 * data.length + 4];
    this.in = new byte[out.length];
    expectPowerUp();
  }

  /** Returns the chip and where it is, for messages. */
  public String label() {
    return report.label();
  }

  /** Returns the object whose monitor is held during each transfer. */
  public Object monitor() {
    return monitor;
  }

  /** Keeps transfers off the chip until it has had the time to start. */
  public void expectPowerUp() {
    deadline.postpone(map.powerUpNanos);
  }

  /** Puts the header for a register's address into a buffer. Returns where it ends. */
  public int putHeader(byte[] into, int position, long at, boolean read, boolean burst) {
    int length = at == Register.NO_ADDRESS ? 0 : framing.addressBytes + framing.wordBytes;
    long header = framing.header(at, read, burst);
    for (int i = length - 1; i >= 0; i--, header >>>= 8) {
      into[position + i] = (byte) header;
    }
    return position + length;
  }

  /** Sends the first {@code length} bytes of {@link #data} to an address. */
  public void write(Register first, long at, boolean burst, int length) {
    int end = putHeader(out, 0, at, false, burst);
    if (framing.wordBytes > 0) {
      for (int i = 0; i < end; i++) {
        out[i] |= (byte) (data[i] & ~(framing.headerMask >>> (8 * (end - 1 - i))));
      }
    } else {
      end = putData(first.checksum, end, length, true);
    }
    report.attemptsWrite();
    try {
      exchange(end, 0, 0, null);
    } catch (RuntimeException cause) {
      throw failure("writing", first, cause);
    }
  }

  /** Reads {@code length} bytes from an address into {@link #data}. */
  void read(Register first, long at, boolean burst, int length) {
    int end = putHeader(out, 0, at, true, burst);
    try {
      if (framing.delayedRead) {
        exchange(end, framing.wordBytes > 0 ? 0 : end + framing.dummyBytes, length, null);
        // The frame that fetches the answer is a read too, whose own answer is lost.
        if (idleRead != null && idleRead.bytes == length && !first.harmlessToRead()) {
          putHeader(out, 0, idleRead.address, true, burst);
        }
      }
      exchange(end, framing.wordBytes > 0 ? 0 : end + framing.dummyBytes, length, first.checksum);
    } catch (RuntimeException cause) {
      throw failure("reading", first, cause);
    }
  }

  /**
   * Sends a command whose code and arguments are at the start of {@link #data}; or, behind a
   * prefix, several. With {@code answered}, its result then replaces them.
   */
  public void send(Command command, int length, boolean answered) {
    int end = 0;
    if (framing.commandPrefixes.length > 0) {
      out[end++] = framing.commandPrefixes[0];
    }
    int code = command.opcode.bytes;
    System.arraycopy(data, 0, out, end, code);
    System.arraycopy(data, code, data, 0, length - code);
    end = putData(command.arguments.checksum, end + code, length - code, !answered);
    report.attemptsWrite();
    try {
      exchange(
          end,
          command.duplex ? 0 : end + framing.dummyBytes,
          answered ? command.result.bytes : 0,
          command.result.checksum);
    } catch (RuntimeException cause) {
      if (!command.unacknowledged || CallReport.reason(cause) == BusException.Reason.BUS_FAILED) {
        throw report.transferFailed("command " + command.name, command.name, cause);
      }
    }
  }

  /** Fetches the result of an earlier command into {@link #data}, with a plain read. */
  public void receive(Command command) {
    try {
      exchange(0, 0, command.result.bytes, command.result.checksum);
    } catch (RuntimeException cause) {
      throw report.transferFailed("reading the result of " + command.name, command.name, cause);
    }
  }

  /**
   * Sends nothing but the chip's address, which fails if nothing is there. SPI cannot tell.
   *
   * @return false if the chip must be probed in another way, as on adapters that refuse a write of
   *     no bytes. Not all of them say so beforehand.
   */
  public boolean probeByAddress() {
    if (i2c == null || !i2c.canTransfer(0, 0)) {
      return i2c == null;
    }
    try {
      exchange(0, 0, 0, null);
      return true;
    } catch (RuntimeException cause) {
      if (CallReport.reason(cause) == BusException.Reason.NO_ANSWER || !i2c.canTransfer(0, 1)) {
        throw report.transferFailed("addressing it", "", cause);
      }
      return false;
    }
  }

  /** Reads one byte with nothing written first, which fails if nothing is there. */
  public void probeByRead() {
    try {
      exchange(0, 0, 1, null);
    } catch (RuntimeException cause) {
      throw report.transferFailed("addressing it", "", cause);
    }
  }

  /** Refuses a read or a write of a register, or of one FIFO entry, that the bus cannot make. */
  public void requireCarried(Register register, boolean read) {
    int header = register.address == Register.NO_ADDRESS ? 0 : framing.addressBytes;
    int bytes = register.span > 1 && register.bytes > capacity ? 1 : register.bytes;
    int length = wireLength(register.checksum, bytes, read, true);
    requireCarried(register.name, read ? header : header + length, read ? length : 0);
  }

  /** Refuses a command whose transfers the bus cannot make. */
  public void requireCarried(Command command) {
    int answer = wireLength(command.result.checksum, command.result.bytes, true, true);
    boolean atOnce = answer > 0 && command.takes == null;
    int request =
        Math.min(framing.commandPrefixes.length, 1)
            + command.opcode.bytes
            + wireLength(command.arguments.checksum, command.arguments.bytes, false, !atOnce);
    requireCarried(command.name, request, atOnce && !command.duplex ? answer : 0);
    if (answer > 0 && !atOnce) {
      requireCarried(command.name, 0, answer);
    }
  }

  private static int wireLength(
      @Nullable Checksum checksum, int length, boolean answer, boolean last) {
    return checksum == null || (answer && length == 0)
        ? length
        : checksum.wireLength(length, answer, last);
  }

  private void requireCarried(String name, int written, int read) {
    if (i2c == null ? written + read > maxTransfer : !i2c.canTransfer(written, read)) {
      String transfer =
          written == 0
              ? "a plain read of " + read + " bytes, with nothing written first"
              : "a transfer that writes " + written + " and reads " + read + " bytes";
      throw report.transferFailed(
          "the check of " + name,
          name,
          new BusException(
              BusException.Reason.BUS_FAILED, "the bus cannot make " + transfer, null));
    }
  }

  private int putData(@Nullable Checksum checksum, int at, int length, boolean last) {
    if (checksum == null) {
      System.arraycopy(data, 0, out, at, length);
      return at + length;
    }
    return checksum.seal(
        data, length, out, at, checksum.beforeWrite(address, out, at), false, last);
  }

  /**
   * Makes one transfer.
   *
   * @param spiStart where in an SPI frame the answer starts
   */
  private void exchange(int length, int spiStart, int answerLength, @Nullable Checksum checksum) {
    deadline.await();
    int wanted = wireLength(checksum, answerLength, true, true);
    int start = i2c == null ? spiStart : 0;
    synchronized (monitor) {
      if (i2c == null) {
        int total = wanted == 0 ? length : Math.max(length, start + wanted);
        Arrays.fill(out, length, total, (byte) 0);
        Objects.requireNonNull(spi).transfer(out, in, total);
      } else if (wanted == 0) {
        i2c.write(address, out, length);
      } else if (length == 0) {
        i2c.read(address, in, wanted);
      } else {
        i2c.writeRead(address, out, length, in, wanted);
      }
    }
    if (wanted == answerLength) {
      System.arraycopy(in, start, data, 0, answerLength);
    } else if (checksum != null) {
      String wrong =
          checksum.open(
              in,
              start,
              data,
              answerLength,
              checksum.beforeAnswer(address, out, length),
              true,
              true);
      if (wrong != null) {
        throw new BusException(wrong);
      }
    }
  }

  TransferException failure(String verb, Register register, RuntimeException cause) {
    String place =
        register.address == Register.NO_ADDRESS ? "" : String.format(" (0x%02X)", register.address);
    return report.transferFailed(verb + " " + register.name + place, register.name, cause);
  }
}
