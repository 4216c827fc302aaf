package dev.regsmith.runtime.map;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The frames in which a chip is reached on one kind of bus. Only the parser changes it. */
public final class BusFrames {
  private Frame read = Frame.BARE;
  private Frame write = Frame.BARE;

  /** What can come before a command; a driver sends the first. */
  private final List<Frame> prefixes = new ArrayList<>();

  /** Its header is what comes between a command and a result in the same transfer. */
  private Frame result = Frame.BARE;

  /** The bits that every register's address has. A frame need not carry those. */
  private long commonAddressBits;

  BusFrames() {}

  /** Takes a frame for a {@code read}, a {@code write}, a {@code command} or a {@code result}. */
  void add(String purpose, List<String> parts) {
    switch (purpose) {
      case "read" -> read = new Frame(parts);
      case "write" -> write = new Frame(parts);
      case "command" -> prefixes.add(new Frame(parts));
      case "result" -> result = new Frame(parts);
      default -> throw DescriptionParser.tooNew();
    }
  }

  void setCommonAddressBits(long bits) {
    commonAddressBits = bits;
  }

  /** Returns the frame that reads or writes registers by their address. */
  public Frame addressed(boolean reads) {
    return reads ? read : write;
  }

  /** Returns the frame that reads or writes a register. */
  public Frame of(Register register, boolean reads) {
    return register.address == Register.NO_ADDRESS ? Frame.BARE : addressed(reads);
  }

  /** Returns the register address in a header. */
  public long address(Frame frame, long header) {
    return frame.address(header) | (commonAddressBits & ~frame.addressBits());
  }

  /** Returns the frame in which a driver sends commands. Their bytes are its data. */
  public Frame ofCommands() {
    return prefixes.isEmpty() ? Frame.BARE : prefixes.get(0);
  }

  /** Returns whether commands go behind a prefix, where several can share a transfer. */
  public boolean prefixesCommands() {
    return !prefixes.isEmpty();
  }

  /** Returns the frame whose prefix starts some bytes, if there is one. */
  public @Nullable Frame prefixOf(byte[] bytes, int length) {
    for (Frame prefix : prefixes) {
      if (prefix.matches(bytes, 0, length)) {
        return prefix;
      }
    }
    return null;
  }

  /** Returns where a command's result starts in an SPI transfer, after a request of some length. */
  public int resultAt(Command command, int requestLength) {
    return command.duplex ? 0 : requestLength + result.dataAt();
  }
}
