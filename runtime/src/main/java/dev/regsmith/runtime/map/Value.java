package dev.regsmith.runtime.map;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** A number that lives in registers: a field, a composite or a set of flags. */
public final class Value {
  /** What writing to a field does, where that is not to store the bits. */
  public enum Effect {
    NONE,
    ONE_CLEARS,
    ONE_SETS,
    ONE_TOGGLES,
    ZERO_CLEARS,
    SELF_CLEARS
  }

  public final String name;
  public final int width;
  public final boolean signed;
  public final boolean readable;
  public final boolean writable;
  public final Effect effect;

  /** Whether writing it resets the chip. */
  public final boolean resets;

  /** Whether it is a fault that goes away with its cause. */
  public final boolean live;

  public final long settleNanos;

  /** The codes that may be written, unless all may. */
  public final @Nullable Ranges codes;

  /** Where its bits are, in the order of writing. */
  public final Slice[] slices;

  /** The same in the order of reading, since a source may fetch each as it is asked for it. */
  Slice[] slicesAsRead;

  /** The registers that hold it, in the order of reading. */
  public Register[] readOrder;

  /** Whether reading the first register freezes the value in the others. */
  public boolean capturedOnRead;

  /** The register whose write makes a new value take effect, if there is one. */
  public @Nullable Register commit;

  /** The condition under which it may change, if there is one. */
  public @Nullable Rule guard;

  Value(String name, Line line, Slice[] slices) {
    this.name = name;
    this.slices = slices;
    this.slicesAsRead = slices;
    int bits = 0;
    for (Slice slice : slices) {
      bits += Long.bitCount(slice.mask());
    }
    this.width = bits;
    this.readable = !line.text(3).equals("wo");
    this.writable = !line.text(3).equals("ro");
    this.signed = line.has("signed");
    this.resets = line.has("resets");
    this.live = line.has("live");
    this.settleNanos = line.number("settle", 0);
    this.effect = line.has("effect") ? Effect.valueOf(line.text("effect")) : Effect.NONE;
    this.codes = line.has("codes") ? Ranges.parse(line.text("codes")) : null;
    this.readOrder = new Register[] {slices[0].register()};
  }

  /** Gathers the code from the words that {@code source} supplies. For up to 64 bits. */
  public long code(ToLongFunction<Slice> source) {
    return code(source, -1L);
  }

  /** Gathers some bits of the code, and asks for no word that holds none of them. */
  public long code(ToLongFunction<Slice> source, long mask) {
    long bits = 0;
    for (Slice slice : slicesAsRead) {
      bits |= slice.place(mask) == 0 ? 0 : slice.take(source.applyAsLong(slice));
    }
    return (signed ? bits << -width >> -width : bits) & mask;
  }

  /** Gathers a code of any width. */
  public BigInteger wideCode(ToLongFunction<Slice> source) {
    BigInteger code = gather(slicesAsRead, source);
    return signed && code.testBit(width - 1)
        ? code.subtract(BigInteger.ONE.shiftLeft(width))
        : code;
  }

  /** Gathers the bits of some slices as an unsigned number. */
  public static BigInteger gather(Slice[] slices, ToLongFunction<Slice> source) {
    BigInteger code = BigInteger.ZERO;
    for (Slice slice : slices) {
      long bits = (source.applyAsLong(slice) & slice.mask()) >>> slice.shift();
      BigInteger part = BigInteger.valueOf(bits & Long.MAX_VALUE);
      code = code.or((bits < 0 ? part.setBit(63) : part).shiftLeft(slice.offset()));
    }
    return code;
  }

  /** Refuses a code that does not fit or is reserved. Any long fits 64 bits. */
  public void check(long code) {
    if (code != (signed ? code << -width >> -width : code << -width >>> -width)) {
      checkFits(name, BigInteger.valueOf(code), width, signed);
    }
    if (codes != null && !codes.contains(code)) {
      throw new IllegalArgumentException(
          name + ": code " + code + " is reserved; the valid codes are " + codes);
    }
  }

  public void check(BigInteger code) {
    checkFits(name, code, width, signed);
    if (width <= 64) {
      check(code.longValue());
    }
  }

  /** Refuses a number that needs more than {@code width} bits, naming the range. */
  public static void checkFits(String name, BigInteger code, int width, boolean signed) {
    BigInteger limit = BigInteger.ONE.shiftLeft(signed ? width - 1 : width);
    BigInteger min = signed ? limit.negate() : BigInteger.ZERO;
    if (code.compareTo(min) < 0 || code.compareTo(limit) >= 0) {
      throw new IllegalArgumentException(
          name + ": " + code + " is outside " + min + ".." + limit.subtract(BigInteger.ONE));
    }
  }

  /** Returns whether it is configuration: software sets it, and it stays as set. */
  public boolean configuration() {
    return writable
        && Arrays.stream(slices)
            .allMatch(
                slice -> (slice.mask() & (slice.word().changing | slice.word().trigger)) == 0);
  }
}
