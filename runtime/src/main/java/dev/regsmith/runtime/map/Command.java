package dev.regsmith.runtime.map;

import java.math.BigInteger;

/**
 * A code sent in place of a register address, with data that is not stored.
 *
 * @param name its name
 * @param code the code, sent high byte first
 * @param codeBytes the length of the code
 * @param argumentBytes the length of what follows the code
 * @param resultBytes the length of the answer
 * @param littleEndian the byte order of arguments and result
 */
public record Command(
    String name,
    long code,
    int codeBytes,
    int argumentBytes,
    int resultBytes,
    boolean littleEndian) {

  /** Returns the code followed by the arguments. */
  public byte[] request(BigInteger arguments) {
    byte[] request = new byte[codeBytes + argumentBytes];
    for (int i = 0; i < codeBytes; i++) {
      request[i] = (byte) (code >>> (8 * (codeBytes - 1 - i)));
    }
    encode(arguments, request, codeBytes, argumentBytes);
    return request;
  }

  public void encode(BigInteger value, byte[] into, int from, int length) {
    for (int i = 0; i < length; i++) {
      into[from + (littleEndian ? i : length - 1 - i)] = value.shiftRight(8 * i).byteValue();
    }
  }

  public BigInteger decode(byte[] data, int from, int length) {
    byte[] highFirst = new byte[length];
    for (int i = 0; i < length; i++) {
      highFirst[i] = data[from + (littleEndian ? length - 1 - i : i)];
    }
    return new BigInteger(1, highFirst);
  }
}
