package dev.regsmith.runtime.map;

import org.jspecify.annotations.Nullable;

/**
 * Judges a write by the guards and reserved codes of its bits, whichever view declares them. The
 * engine and the simulator both ask it.
 *
 * <p>A driver writes through one view, and a field of that view answers to its own guard and codes.
 * Other bits, and all that a simulator sees, may do whatever some view of them allows. Where a
 * register's own bits select its layout, only the fields of the layout that the write leaves count.
 */
public final class WriteRules {
  /** A write that is being judged. */
  public interface Write {
    /** Returns whether the write names this field, and not merely its bits. */
    boolean through(Value field);

    /** Returns whether the register is known to have a field after it. */
    boolean leavesPresent(Value field);

    /** Returns the bits of a slice that it may change or act on, without asking the chip. */
    long mayChange(Slice slice);

    /** Returns whether it does change or act on any of some bits of a slice. */
    boolean changes(Slice slice, long bits);

    /** Returns the code that a field is given. */
    long codeAfter(Value field);

    /** Returns whether a guard lets it pass. */
    boolean passes(Rule guard);
  }

  private WriteRules() {}

  /** Returns a field whose guard the write breaks, if there is one. */
  public static @Nullable Value brokenGuard(Register register, Write write) {
    for (Value field : register.ruledFields) {
      Rule guard = field.guard;
      for (int i = 0; guard != null && i < field.slices.length; i++) {
        Slice slice = field.slices[i];
        long bits = write.mayChange(slice);
        if (bits != 0 && !write.leavesPresent(field)) {
          break;
        }
        if (bits != 0 && !write.through(field)) {
          bits &= ~answeredElsewhere(register, write, field, slice);
        }
        if (bits != 0 && !write.passes(guard) && write.changes(slice, bits)) {
          return field;
        }
      }
    }
    return null;
  }

  private static long answeredElsewhere(Register register, Write write, Value field, Slice slice) {
    long bits = 0;
    for (Value other : register.ruledFields) {
      if (other != field
          && other.guard != null
          && other.overlap(slice) != 0
          && write.leavesPresent(other)
          && (write.through(other) || write.passes(other.guard))) {
        bits |= other.overlap(slice);
      }
    }
    return bits;
  }

  /**
   * Returns a field to which the write gives a reserved code, if there is one. Such a code may go
   * back where it came from, but may not be introduced.
   */
  public static @Nullable Value reservedCode(Register register, Write write) {
    for (Value field : register.ruledFields) {
      if (field.codes != null
          && mayChange(field, write)
          && write.leavesPresent(field)
          && !field.allows(write.codeAfter(field))
          && (write.through(field) || !meansSomethingElse(register, write, field))
          && changes(field, write)) {
        return field;
      }
    }
    return null;
  }

  /** A plain number over more bits is a raw view; over the same bits it is a second meaning. */
  private static boolean meansSomethingElse(Register register, Write write, Value field) {
    for (int v = -1; v < register.layouts.length; v++) {
      Register view = v < 0 ? register : register.layouts[v];
      for (int f = 0; f < view.fields.size(); f++) {
        Value other = view.fields.get(f);
        if (other != field
            && other.writable
            && other.overlaps(field.slices)
            && write.leavesPresent(other)) {
          boolean sameBits =
              other.width == field.width && other.slices[0].mask() == field.slices[0].mask();
          if ((other.codes != null || other.guard != null || sameBits)
              && (other.codes == null || other.allows(write.codeAfter(other)))
              && (other.guard == null || write.passes(other.guard))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean mayChange(Value field, Write write) {
    for (Slice slice : field.slices) {
      if (write.mayChange(slice) != 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean changes(Value field, Write write) {
    for (Slice slice : field.slices) {
      if (write.changes(slice, slice.mask())) {
        return true;
      }
    }
    return false;
  }
}
