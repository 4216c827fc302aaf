package dev.regsmith.generator.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The parts of one kind of transfer, from its first bit on. All that comes before the data is the
 * header. Data that has a width shares one word with the header, and may lie anywhere in it.
 */
public record Frame(List<Part> parts) {
  /** What a part is. */
  public enum Kind {
    CONSTANT,
    /** Bits that a driver sends as 0, and that the chip does not look at. */
    IGNORED,
    ADDRESS,
    /** Bits of the chip's own address. */
    CHIP,
    /** A bit that is 1 if the data is more than one byte. */
    BURST,
    /** A bit that is 1 if the address is to advance during the transfer. */
    ADVANCE,
    DATA,
    /** Another header and its data may follow in the same transfer. */
    REPEAT,
    /** The answer comes in the next transfer. */
    DELAYED;

    public String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One part.
   *
   * @param width its bits; 0 for data that follows the header, and for what takes no place
   * @param value a constant's value, or the lowest bit of an address that it carries
   */
  public record Part(Kind kind, int width, long value) {
    public static Part of(Kind kind) {
      return new Part(kind, 0, 0);
    }

    /** Returns it as a spec writes it. */
    public String text() {
      return switch (kind) {
        case CONSTANT -> constantText();
        case ADDRESS, CHIP ->
            kind.keyword() + " " + (width == 1 ? "" : (value + width - 1) + ":") + value;
        case IGNORED, DATA -> kind.keyword() + (width == 0 ? "" : " " + width);
        default -> kind.keyword();
      };
    }

    private String constantText() {
      boolean hex = width % 8 == 0;
      String digits = Long.toString(value, hex ? 16 : 2).toUpperCase(Locale.ROOT);
      return (hex ? "0x" : "0b") + "0".repeat((hex ? width / 4 : width) - digits.length()) + digits;
    }
  }

  /**
   * Some bits of an address that lie next to each other in a header.
   *
   * @param mask their place in the header
   * @param shift how far left they have moved; negative if to the right
   */
  public record Run(long mask, int shift) {}

  /** Returns the frame that has one constant byte before its data. */
  public static Frame prefixed(int prefix) {
    return new Frame(List.of(new Part(Kind.CONSTANT, 8, prefix), Part.of(Kind.DATA)));
  }

  public boolean has(Kind kind) {
    return parts.stream().anyMatch(part -> part.kind == kind);
  }

  public boolean sharesWord() {
    return parts.stream().anyMatch(part -> part.kind == Kind.DATA && part.width > 0);
  }

  /** Returns the bits before any data that follows the header. */
  public int width() {
    return parts.stream().mapToInt(Part::width).sum();
  }

  /** Returns the bits of the header without its dummy bytes. Masks count within these. */
  public int headerWidth() {
    int end = 0;
    int position = 0;
    for (Part part : parts) {
      position += part.width;
      end = part.kind == Kind.IGNORED || part.width == 0 ? end : position;
    }
    return sharesWord() ? position : (end + 7) / 8 * 8;
  }

  /** Returns how many whole bytes at the end of the header are ignored. */
  public int dummyBytes() {
    return (width() - headerWidth()) / 8;
  }

  /** Returns the bits of the header that parts of a kind take. */
  public long mask(Kind kind) {
    return runs(kind).stream().mapToLong(Run::mask).reduce(0, (a, b) -> a | b);
  }

  /** Returns the header with its constant bits, and 0 elsewhere. */
  public long constant() {
    long bits = 0;
    int position = headerWidth();
    for (Part part : parts) {
      position -= part.width;
      bits |= part.kind == Kind.CONSTANT ? part.value << position : 0;
    }
    return bits;
  }

  /** Returns where the parts of a kind lie in the header, from its first bit on. */
  public List<Run> runs(Kind kind) {
    List<Run> runs = new ArrayList<>();
    int position = headerWidth();
    for (Part part : parts) {
      position -= part.width;
      if (part.kind == kind && part.width > 0) {
        runs.add(new Run(((1L << part.width) - 1) << position, position - (int) part.value));
      }
    }
    return runs;
  }

  /** Returns the bits of a register's address, or of the chip's, that it carries. */
  public long carried(Kind kind) {
    return runs(kind).stream()
        .mapToLong(run -> Long.rotateRight(run.mask, run.shift))
        .reduce(0, (a, b) -> a | b);
  }

  /** Returns the header of a transfer to one register. */
  public long header(long address) {
    return runs(Kind.ADDRESS).stream()
        .mapToLong(run -> Long.rotateLeft(address, run.shift) & run.mask)
        .reduce(constant(), (a, b) -> a | b);
  }

  /** Returns whether a constant bit at the same place tells this frame from another. */
  public boolean differsFrom(Frame other) {
    int common = Math.min(headerWidth(), other.headerWidth());
    int own = headerWidth() - common;
    int others = other.headerWidth() - common;
    long both = (mask(Kind.CONSTANT) >>> own) & (other.mask(Kind.CONSTANT) >>> others);
    return (((constant() >>> own) ^ (other.constant() >>> others)) & both) != 0;
  }
}
