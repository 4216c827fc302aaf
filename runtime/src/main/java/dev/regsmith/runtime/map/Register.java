package dev.regsmith.runtime.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One register. Only the parser changes it. */
public final class Register {
  /** The value of {@link #page} for a register that every page shows. */
  public static final long ANY_PAGE = -1;

  public final int id;
  public final String name;
  public final long address;
  public final int bytes;
  public final boolean littleEndian;
  public final boolean readable;
  public final boolean writable;
  public final boolean fifo;
  public final long page;

  /** How many addresses it takes: one, or one per byte. */
  public final int span;

  /** Its bits, least significant word first. */
  public final Word[] words;

  /** For each word, the bits that writing a whole value sets. */
  public final long[] settable;

  public final List<Value> fields = new ArrayList<>();

  /** The registers that must be written before a change to this one takes effect. */
  public Register[] commits = {};

  /** The condition under which the address shows this layout, if it does not always. */
  public @Nullable Rule when;

  /** Whether writing it makes other registers' values take effect. */
  public boolean committer;

  /** Whether writing it can change what other registers hold, or which ones are there. */
  public boolean barrier;

  /** Whether a write must look at its fields' guards or settling times, or at {@link #when}. */
  public boolean ruled;

  /** The other registers at the same address. */
  public Register[] layouts = {};

  /** The register at the next address on the same page, if there is one. */
  public @Nullable Register following;

  Register(int id, Line line, Word[] words) {
    this.id = id;
    this.name = line.text(1);
    this.address = line.number(2);
    this.bytes = (int) line.number(3) / 8;
    this.readable = !line.text(4).equals("wo");
    this.writable = !line.text(4).equals("ro");
    this.littleEndian = line.has("little");
    this.fifo = line.has("fifo");
    this.page = line.number("page", ANY_PAGE);
    this.span = line.has("per-byte") ? bytes : 1;
    this.words = words;
    this.settable = new long[words.length];
  }

  void addLayout(Register other) {
    if (!Arrays.asList(layouts).contains(other)) {
      layouts = Arrays.copyOf(layouts, layouts.length + 1);
      layouts[layouts.length - 1] = other;
    }
  }

  /** Returns which byte of the value, counted from the low end, is at a position on the wire. */
  public int significance(int position) {
    return littleEndian ? position : bytes - 1 - position;
  }

  /** Returns all of its bits, word by word. */
  public Slice[] slices() {
    return Slice.of(this, 8 * bytes - 1, 0);
  }

  /** Returns whether one transfer can run on from the end of this register into {@code next}. */
  public boolean adjoins(Register next) {
    return address + span == next.address && page == next.page && !fifo && !next.fifo;
  }

  /** Returns whether writing the value that it already has does nothing at all. */
  public boolean inert() {
    if (!writable || fifo || committer || barrier || when != null || layouts.length > 0) {
      return false;
    }
    for (Word word : words) {
      if ((word.trigger | (word.changing & word.keep)) != 0) {
        return false;
      }
    }
    return true;
  }
}
