package dev.regsmith.benchmarks;

import static dev.regsmith.benchmarks.ValueBenchmark.checked;

import dev.regsmith.runtime.I2cBus;

/**
 * What a careful person would write for the same calls: locked, checked, and without allocation.
 */
final class HandWritten {
  private final I2cBus bus;
  private final int address;
  private final byte[] out = new byte[3];
  private final byte[] in = new byte[2];

  HandWritten(I2cBus bus, int address) {
    this.bus = bus;
    this.address = address;
  }

  /** The MP3372's ISET, which shares its register. */
  synchronized void setIset(int code) {
    checked(code, 0xFF);
    out[0] = 0x00;
    bus.writeRead(address, out, 1, in, 2);
    out[1] = in[0];
    out[2] = (byte) code;
    bus.write(address, out, 3);
  }

  /** The PWM of all sixteen channels of an MPQ3326A. */
  synchronized void frame(int[] duties) {
    for (int duty : duties) {
      checked(duty, 0xFFF);
    }
    for (int i = 0; i < duties.length; i++) {
      write(0x0B + 3 * i, duties[i] & 0xF);
      write(0x0C + 3 * i, duties[i] >> 4);
    }
  }

  private void write(int register, int value) {
    out[0] = (byte) register;
    out[1] = (byte) value;
    bus.write(address, out, 2);
  }
}
