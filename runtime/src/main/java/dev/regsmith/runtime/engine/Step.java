package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;

/** One write to one register, first as asked for and then as it will be sent. Steps are reused. */
final class Step {
  Register register;

  /** The bits that were asked for. */
  final long[] mask;

  /** Their values; once planned, the whole of each word. */
  final long[] bits;

  /** Whether it is a whole register value, whose fields nobody has checked for reserved codes. */
  boolean unchecked;

  /** Whether it was not asked for, and only carries a burst over a gap. */
  boolean bridge;

  /** Whether it may share a transfer with the step before it. */
  boolean joins;

  long settleNanos;

  Step(Register register, int words) {
    this.register = register;
    this.mask = new long[words];
    this.bits = new long[words];
  }

  void put(int index, long moreMask, long moreBits) {
    mask[index] |= moreMask;
    bits[index] = Word.merge(bits[index], moreMask, moreBits);
  }

  boolean touches(Value field) {
    for (Slice slice : field.slices) {
      if ((mask[slice.index()] & slice.mask()) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether it makes the chip do something other than store bits. */
  boolean triggers() {
    for (int i = 0; i < register.words.length; i++) {
      Word word = register.words[i];
      if ((mask[i] & word.trigger & (bits[i] ^ word.idle)) != 0) {
        return true;
      }
    }
    return false;
  }

  boolean resetsChip() {
    if (register.barrier) {
      for (int f = 0; f < register.fields.size(); f++) {
        Value field = register.fields.get(f);
        Slice slice = field.slices[0];
        int i = slice.index();
        if (field.resets && (mask[i] & slice.mask() & (bits[i] ^ slice.word().idle)) != 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether it writes a field that has a guard or a settling time. */
  private boolean ruled() {
    for (int i = 0; register.ruled && i < register.fields.size(); i++) {
      Value field = register.fields.get(i);
      if ((field.guard != null || field.settleNanos > 0) && touches(field)) {
        return true;
      }
    }
    return false;
  }

  /** Takes over the step that follows, if one write does what the two would. */
  boolean absorb(Step next) {
    if (next.register != register || register.barrier || triggers() || ruled() || next.ruled()) {
      return false;
    }
    for (int i = 0; i < register.words.length; i++) {
      if ((mask[i] & next.mask[i]) != 0) {
        return false;
      }
    }
    for (int i = 0; i < register.words.length; i++) {
      put(i, next.mask[i], next.bits[i]);
    }
    unchecked |= next.unchecked;
    return true;
  }
}
