package dev.regsmith.runtime;

/**
 * An SPI controller together with one chip select. Callers reuse their arrays, so an implementation
 * must not keep them.
 */
public interface SpiBus extends Bus {
  /**
   * Selects the chip, sends the first {@code length} bytes of {@code out} while receiving as many
   * into the start of {@code in}, and deselects the chip.
   */
  void transfer(byte[] out, byte[] in, int length);
}
