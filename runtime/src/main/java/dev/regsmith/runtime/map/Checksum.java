package dev.regsmith.runtime.map;

import org.jspecify.annotations.Nullable;

/** A CRC, high bit first, and its place among the data of a transfer. */
public final class Checksum {
  private final int width;
  private final int polynomial;
  private final int start;
  private final boolean eachWord;
  private final boolean smbus;

  Checksum(Line line) {
    this.width = (int) line.number(1);
    this.polynomial = (int) line.number(2);
    this.start = (int) line.number(3);
    this.eachWord = line.text(4).equals("each-word");
    this.smbus = line.text(4).equals("smbus");
  }

  /**
   * Returns how many bytes some data takes on the wire.
   *
   * @param last whether the data ends its transfer; a write that a read follows does not
   */
  int wireLength(int length, boolean answer, boolean last) {
    return length + width / 8 * (eachWord ? (length + 1) / 2 : closes(answer, last) ? 1 : 0);
  }

  private boolean closes(boolean answer, boolean last) {
    return answer || (smbus && last);
  }

  /** Returns the sum with which the data of a write starts, after the first bytes of a frame. */
  public int beforeWrite(int address, byte[] frame, int length) {
    return smbus ? over(add(start, address << 1), frame, 0, length) : start;
  }

  /** Returns the sum with which an answer starts, after a request of some length, or of none. */
  public int beforeAnswer(int address, byte[] request, int length) {
    return smbus
        ? add(length == 0 ? start : beforeWrite(address, request, length), address << 1 | 1)
        : start;
  }

  /** Copies data to a place in a frame, with its checksums. Returns where it ends. */
  public int seal(
      byte[] data, int length, byte[] frame, int at, int sum, boolean answer, boolean last) {
    int end = at + wireLength(length, answer, last);
    for (int from = 0, position = at; position < end; ) {
      int count = eachWord ? Math.min(2, length - from) : length;
      System.arraycopy(data, from, frame, position, count);
      int check = over(sum, data, from, count);
      from += count;
      position += count;
      for (int shift = width - 8; shift >= 0 && position < end; shift -= 8) {
        frame[position++] = (byte) (check >>> shift);
      }
    }
    return end;
  }

  /** Copies data out of a frame. Returns what is wrong with its checksums, if anything is. */
  public @Nullable String open(
      byte[] frame, int at, byte[] data, int length, int sum, boolean answer, boolean last) {
    int end = at + wireLength(length, answer, last);
    for (int to = 0, position = at; position < end; ) {
      int count = eachWord ? Math.min(2, length - to) : length;
      System.arraycopy(frame, position, data, to, count);
      int expected = over(sum, data, to, count);
      to += count;
      position += count;
      int found = position < end ? 0 : expected;
      for (int shift = width - 8; shift >= 0 && position < end; shift -= 8) {
        found |= (frame[position++] & 0xFF) << shift;
      }
      if (found != expected) {
        return String.format("bad checksum: 0x%02X where the data gives 0x%02X", found, expected);
      }
    }
    return null;
  }

  private int over(int sum, byte[] bytes, int from, int count) {
    int result = sum;
    for (int i = from; i < from + count; i++) {
      result = add(result, bytes[i]);
    }
    return result;
  }

  private int add(int sum, int next) {
    int result = sum ^ ((next & 0xFF) << (width - 8));
    for (int bit = 0; bit < 8; bit++) {
      result = ((result >>> (width - 1)) & 1) == 0 ? result << 1 : (result << 1) ^ polynomial;
    }
    return result & ((1 << width) - 1);
  }
}
