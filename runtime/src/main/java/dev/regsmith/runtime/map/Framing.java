package dev.regsmith.runtime.map;

/**
 * How a register address is sent on one kind of bus. The flags are masks over the address bytes.
 *
 * @param addressBytes the length of the address, sent high byte first
 * @param shift how far the address is moved left to make room for flags
 * @param readFlag set for a read
 * @param writeFlag set for a write
 * @param burstFlag set when the address is to advance
 * @param dummyBytes bytes clocked between the address and the data of a read
 */
public record Framing(
    int addressBytes, int shift, long readFlag, long writeFlag, long burstFlag, int dummyBytes) {

  /** Puts the header at the start of {@code out}. */
  public void encode(byte[] out, long address, boolean read, boolean burst) {
    long header = (address << shift) | (read ? readFlag : writeFlag) | (burst ? burstFlag : 0);
    for (int i = addressBytes - 1; i >= 0; i--, header >>>= 8) {
      out[i] = (byte) header;
    }
  }

  /** Returns the header at the start of {@code out}, flags included. */
  public long header(byte[] out) {
    long header = 0;
    for (int i = 0; i < addressBytes; i++) {
      header = (header << 8) | (out[i] & 0xFF);
    }
    return header;
  }

  public long address(long header) {
    return (header & ~(readFlag | writeFlag | burstFlag)) >>> shift;
  }
}
