package dev.regsmith.example;

import dev.regsmith.runtime.I2cBus;
import java.util.List;
import java.util.stream.IntStream;

/** Talks to a simulated chip as a hand-written driver would, without any generated code. */
final class Wire {
  private Wire() {}

  /** Returns what one-byte reads of the first {@code count} addresses give. */
  static List<Integer> bytes(I2cBus bus, int address, int count) {
    return IntStream.range(0, count).mapToObj(register -> read(bus, address, register, 1)).toList();
  }

  /** Reads a register whose low byte comes first. */
  static int read(I2cBus bus, int address, int register, int length) {
    byte[] in = new byte[2];
    bus.writeRead(address, new byte[] {(byte) register}, 1, in, length);
    return (in[0] & 0xFF) | (in[1] & 0xFF) << 8;
  }
}
