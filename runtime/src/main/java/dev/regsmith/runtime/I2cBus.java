package dev.regsmith.runtime;

/** An I²C controller. Callers reuse their arrays, so an implementation must not keep them. */
public interface I2cBus extends Bus {
  /**
   * Sends START, the address, the first {@code length} bytes of {@code data}, and STOP.
   *
   * @param address the chip's 7-bit address
   */
  void write(int address, byte[] data, int length);

  /**
   * Writes the first {@code outLength} bytes of {@code out}, then, after a repeated START, reads
   * {@code inLength} bytes into the start of {@code in}.
   *
   * @param address the chip's 7-bit address
   */
  void writeRead(int address, byte[] out, int outLength, byte[] in, int inLength);
}
