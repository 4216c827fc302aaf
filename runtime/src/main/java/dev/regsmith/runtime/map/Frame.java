package dev.regsmith.runtime.map;

import java.util.Arrays;
import java.util.List;

/**
 * The parts of one kind of transfer: a header, and the data. A driver builds its bytes from a
 * frame, and the decoder matches bytes against the same frame.
 *
 * <p>A description lists the parts from the first bit on, with their widths in bits:
 *
 * <pre>
 * constant:width:value | ignored:width | address:width:lowest-bit | advance:1
 * data | data:width | repeat | delayed
 * </pre>
 *
 * Data with a width shares a word with the header. {@code advance} is 1 if the address is to
 * advance. With {@code repeat}, another header and its data may follow. With {@code delayed}, the
 * answer comes in the next transfer.
 */
public final class Frame {
  /** The frame of a register without an address. */
  static final Frame BARE = new Frame(List.of("data"));

  /** The bytes of the header, without the ignored bytes at its end. The masks cover these. */
  private final int headerBytes;

  private final int ignoredBytes;
  private final boolean sharesWord;
  private final boolean repeats;
  private final boolean delayed;

  private long constant;
  private long constantMask;
  private long advanceMask;
  private long dataMask;

  /** Where each run of address bits lies in the header, and how far left it has moved. */
  private final long[] addressMasks;

  private final int[] addressShifts;
  private int addressRuns;

  Frame(List<String> parts) {
    int bits = 0;
    int significant = 0;
    for (String part : parts) {
      bits += width(part);
      significant = width(part) == 0 || part.startsWith("ignored") ? significant : bits;
    }
    this.sharesWord = !parts.contains("data");
    this.headerBytes = sharesWord ? bits / 8 : (significant + 7) / 8;
    this.ignoredBytes = bits / 8 - headerBytes;
    this.repeats = parts.contains("repeat");
    this.delayed = parts.contains("delayed");
    this.addressMasks = new long[parts.size()];
    this.addressShifts = new int[parts.size()];
    int position = 8 * headerBytes;
    for (String part : parts) {
      position -= width(part);
      if (width(part) > 0 && !part.startsWith("ignored")) {
        place(part.split(":", -1), position);
      }
    }
  }

  private static int width(String part) {
    return part.indexOf(':') < 0 ? 0 : Integer.parseInt(part.split(":", -1)[1]);
  }

  private void place(String[] part, int position) {
    long mask = Word.ones(Integer.parseInt(part[1])) << position;
    switch (part[0]) {
      case "constant" -> {
        constant |= Long.parseLong(part[2]) << position;
        constantMask |= mask;
      }
      case "address" -> {
        int shift = position - Integer.parseInt(part[2]);
        addressRuns += addressRuns > 0 && addressShifts[addressRuns - 1] == shift ? 0 : 1;
        addressMasks[addressRuns - 1] |= mask;
        addressShifts[addressRuns - 1] = shift;
      }
      case "advance" -> advanceMask = mask;
      case "data" -> dataMask |= mask;
      default -> throw DescriptionParser.tooNew();
    }
  }

  /** Returns how many bytes a request has before any data that follows it. */
  public int requestBytes() {
    return headerBytes + ignoredBytes;
  }

  /** Returns how many bytes it takes to tell what a transfer is for. */
  public int headerBytes() {
    return headerBytes;
  }

  /** Returns where the data starts. */
  public int dataAt() {
    return sharesWord ? 0 : requestBytes();
  }

  /** Returns whether header and data lie in one word, which is then the whole transfer. */
  public boolean sharesWord() {
    return sharesWord;
  }

  /** Returns the bits of a shared word that are not data; none if it has no such word. */
  long headerBitsOfWord() {
    return sharesWord ? Word.ones(8 * headerBytes) & ~dataMask : 0;
  }

  public boolean repeats() {
    return repeats;
  }

  public boolean isAnsweredLater() {
    return delayed;
  }

  /** Returns the bits of a register address that it carries. */
  long addressBits() {
    return address(-1L);
  }

  /** Returns the header for an address. */
  public long header(long address, boolean advances) {
    long header = constant | (advances ? advanceMask : 0);
    for (int i = 0; i < addressRuns; i++) {
      header |= Long.rotateLeft(address, addressShifts[i]) & addressMasks[i];
    }
    return header;
  }

  /**
   * Puts a header into a buffer, and keeps any data that shares its word. Returns where it ends.
   */
  public int put(long header, byte[] into, int at) {
    for (int i = 0; i < headerBytes; i++) {
      int shift = 8 * (headerBytes - 1 - i);
      into[at + i] = (byte) ((header >>> shift) | (into[at + i] & (dataMask >>> shift)));
    }
    Arrays.fill(into, at + headerBytes, at + requestBytes(), (byte) 0);
    return at + requestBytes();
  }

  /** Returns the header that starts at a position in a buffer. */
  public long take(byte[] from, int at) {
    long header = 0;
    for (int i = 0; i < headerBytes; i++) {
      header = (header << 8) | (from[at + i] & 0xFF);
    }
    return header;
  }

  /** Returns whether the bytes up to {@code end} hold a whole header with its constant bits. */
  public boolean matches(byte[] bytes, int at, int end) {
    return end - at >= headerBytes && (take(bytes, at) & constantMask) == constant;
  }

  /** Returns the address bits that a header carries. */
  long address(long header) {
    long address = 0;
    for (int i = 0; i < addressRuns; i++) {
      address |= Long.rotateRight(header & addressMasks[i], addressShifts[i]);
    }
    return address;
  }

  /** Returns whether a header lets the address advance, or has no bit for that. */
  public boolean advances(long header) {
    return (header & advanceMask) == advanceMask;
  }
}
