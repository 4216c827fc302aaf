package dev.regsmith.runtime.map;

import java.util.Arrays;
import java.util.stream.Stream;

/** Works out, from each field's kind, what a write must do with its bits. */
final class BitRules {
  private BitRules() {}

  static void claim(Value field, boolean readClears, boolean changing) {
    for (Slice slice : field.slices) {
      Word word = slice.word();
      long mask = slice.mask();
      word.claimed |= mask;
      word.legible |= field.readable ? mask : 0;
      word.readClears |= readClears ? mask : 0;
      if (changing || readClears || !field.writable || field.effect != Value.Effect.NONE) {
        word.changing |= mask;
      }
      if (!field.writable) {
        continue;
      }
      switch (field.effect) {
        case NONE -> {
          word.keep |= mask;
          word.blind |= field.readable ? 0 : mask;
          slice.register().settable[slice.index()] |= mask;
        }
        case SELF_CLEARS -> {
          word.trigger |= mask;
          word.idle |= word.reset & mask;
          slice.register().settable[slice.index()] |= mask;
        }
        case ZERO_CLEARS -> {
          word.trigger |= mask;
          word.idle |= mask;
          word.clears |= mask;
        }
        case ONE_CLEARS, ONE_SETS, ONE_TOGGLES -> {
          word.trigger |= mask;
          word.clears |= field.effect == Value.Effect.ONE_CLEARS ? mask : 0;
          word.sets |= field.effect == Value.Effect.ONE_SETS ? mask : 0;
          word.toggles |= field.effect == Value.Effect.ONE_TOGGLES ? mask : 0;
        }
      }
    }
  }

  /** Reserved bits that cannot be both read and written need no read: they take their default. */
  static void reserve(Value field) {
    if (!(field.readable && field.writable)) {
      for (Slice slice : field.slices) {
        slice.word().claimed |= slice.mask();
        slice.word().idle |= slice.word().reset & slice.mask();
      }
    }
  }

  static void latch(Slice slice, Register commit) {
    Register part = slice.register();
    commit.committer = true;
    if (part != commit) {
      slice.word().latched |= slice.mask();
      part.commits =
          Stream.concat(Arrays.stream(part.commits), Stream.of(commit))
              .distinct()
              .toArray(Register[]::new);
    }
  }

  /** Settles the bits that no field has claimed. */
  static void complete(Register register) {
    for (Word word : register.words) {
      long unclaimed = word.all & ~word.claimed;
      if (!register.writable) {
        word.changing |= unclaimed;
      } else if (register.readable) {
        word.keep |= unclaimed;
      } else {
        word.idle |= word.reset & unclaimed;
      }
      // Where two layouts disagree about a bit, not triggering it matters most.
      word.keep &= ~word.trigger;
      word.blind &= ~word.legible;
    }
  }
}
