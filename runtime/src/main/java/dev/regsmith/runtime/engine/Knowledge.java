package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Word;
import java.util.Arrays;

/**
 * What a driver knows of its chip. Within one operation it trusts all that it has read or written.
 * Afterwards it trusts nothing, or with the cache on, the bits that hardware cannot change.
 */
final class Knowledge {
  final boolean caching;

  /** Each word's value, of which the bits in {@link #known} are true. */
  final long[] value;

  final long[] known;

  /** What the program last asked for, of which the bits in {@link #intended} are set. */
  final long[] intent;

  final long[] intended;

  /** Fault bits that were seen and not yet handed over. */
  final long[] faults;

  /** By register: whether a part that waits for this one may have changed since its last write. */
  final boolean[] uncommitted;

  private final long[] lasting;
  private final boolean[] listed;
  private final int[] touched;
  private int touchedCount;

  Knowledge(RegisterMap map, boolean caching) {
    int slots = map.words.size();
    this.caching = caching;
    value = new long[slots];
    known = new long[slots];
    intent = new long[slots];
    intended = new long[slots];
    faults = new long[slots];
    uncommitted = new boolean[map.registers.size()];
    lasting = map.words.stream().mapToLong(word -> caching ? ~word.changing : 0).toArray();
    listed = new boolean[slots];
    touched = new int[slots];
  }

  boolean knows(Word word, long mask) {
    return (mask & ~known[word.slot]) == 0;
  }

  /** Returns whether a read that the program asks for may be answered without the chip. */
  boolean cached(Word word, long mask) {
    return (mask & ~(known[word.slot] & lasting[word.slot])) == 0;
  }

  void learn(Word word, long mask, long bits) {
    int slot = word.slot;
    value[slot] = Word.merge(value[slot], mask, bits);
    known[slot] |= mask;
    if ((mask & ~lasting[slot]) != 0 && !listed[slot]) {
      listed[slot] = true;
      touched[touchedCount++] = slot;
    }
  }

  /** Notes a write that arrived. Bits that were only preserved do not displace an earlier wish. */
  void intend(int slot, long mask, long asked, long bits) {
    intent[slot] = Word.merge(intent[slot], mask & (asked | ~intended[slot]), bits);
    intended[slot] |= mask;
  }

  /** Returns the write-only bits that have a value to fall back on. */
  long recallable(Word word) {
    return word.blind & (intended[word.slot] | word.resetKnown);
  }

  /** Returns the word with its unknown write-only bits as last written, or else as after reset. */
  long recall(Word word) {
    int slot = word.slot;
    long fallback = Word.merge(word.reset, intended[slot], intent[slot]);
    return Word.merge(value[slot], word.blind & ~known[slot], fallback);
  }

  void forget(Register register) {
    for (Word word : register.words) {
      known[word.slot] = 0;
    }
  }

  void forgetAll() {
    Arrays.fill(known, 0);
  }

  void endOperation() {
    while (touchedCount > 0) {
      int slot = touched[--touchedCount];
      known[slot] &= lasting[slot];
      listed[slot] = false;
    }
  }
}
