package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;
import java.math.BigInteger;
import java.util.function.ToLongFunction;

/**
 * The reads and staged writes of one operation. The caller holds the bus's monitor, brackets its
 * work with {@link #begin} and {@link #end}, and calls {@link #commit} if it got that far.
 */
final class Core {
  final RegisterMap map;
  final Port port;
  final Knowledge knowledge;
  final Steps staged;
  final Shortcut shortcut;

  /** The word that holds a slice, with the staged writes laid over what the chip has. */
  final ToLongFunction<Slice> words;

  private final ToLongFunction<Value> codes;
  private final Sender sender;
  private int depth;

  Core(RegisterMap map, Link link, boolean caching) {
    this.map = map;
    this.knowledge = new Knowledge(map, caching);
    this.port = new Port(map, link, knowledge);
    this.staged = new Steps(map);
    this.shortcut = new Shortcut(port);
    Preflight preflight = new Preflight(port, staged);
    this.sender = new Sender(port, staged, preflight);
    this.words = slice -> preflight.wordBefore(slice, staged.size());
    this.codes = value -> value.code(words);
  }

  /** Returns the mark to give to {@link #end}. */
  int begin() {
    if (shortcut.holder != null) {
      shortcut.handOver(this);
    }
    depth++;
    return staged.size();
  }

  /** Sends what is staged, unless a batch around this operation will. Returns the new mark. */
  int commit() {
    if (depth == 1) {
      sender.flush();
    }
    return staged.size();
  }

  /** Drops what was staged past a mark. */
  void end(int mark) {
    staged.truncate(mark);
    if (--depth == 0) {
      knowledge.endOperation();
    }
  }

  /** Returns whether no operation is under way. */
  boolean idle() {
    return depth == 0;
  }

  void refuseInBatch(String what) {
    if (depth > 1) {
      throw new IllegalStateException(port.link.label + ": " + what + " cannot be part of a batch");
    }
  }

  /** Reads the registers that hold some bits of a value, unless cache or batch can answer. */
  void refresh(Value value, long mask) {
    for (Slice slice : value.slices) {
      if (slice.place(mask) != 0) {
        requireShown(slice.register());
      }
    }
    for (Register register : value.readOrder) {
      for (Slice slice : value.slices) {
        if (slice.register() == register && stale(slice.word(), slice.index(), slice.place(mask))) {
          port.want(register);
          break;
        }
      }
    }
    port.readWanted();
  }

  void refresh(Register register) {
    requireShown(register);
    if (register.readable && stale(register)) {
      port.read(register);
    }
  }

  boolean stale(Register register) {
    for (int i = 0; i < register.words.length; i++) {
      Word word = register.words[i];
      // Reserved bits that are written blindly are of no interest, unless they are all there is.
      long mask = word.keep | word.changing;
      if (stale(word, i, mask == 0 ? word.all : mask)) {
        return true;
      }
    }
    return false;
  }

  /** The cache must not answer for a layout that the chip would not, or will not after a batch. */
  private void requireShown(Register register) {
    if (register.when != null && !register.when.condition().holds(codes)) {
      throw port.absent(register);
    }
  }

  private boolean stale(Word word, int index, long mask) {
    return !knowledge.cached(word, mask & ~word.blind & ~staged.stored(word, index, staged.size()));
  }

  /** Returns one word of a register that was just refreshed. */
  long word(Register register, int index) {
    Word word = register.words[index];
    return staged.applied(word, index, staged.size(), knowledge.recall(word));
  }

  void stage(Value value, long mask, long code) {
    int start = staged.size();
    for (Slice slice : value.slices) {
      if (slice.place(mask) != 0 || slice.register() == value.commit) {
        staged.continuing(slice, start).put(slice.index(), slice.place(mask), slice.place(code));
      }
    }
  }

  void stage(Value value, BigInteger code) {
    int start = staged.size();
    for (Slice slice : value.slices) {
      staged.continuing(slice, start).put(slice.index(), slice.mask(), slice.place(code));
    }
  }

  /** Stages a whole register value, to be filled in word by word. */
  Step stageWhole(Register register) {
    Step step = staged.add(register);
    step.unchecked = true;
    return step;
  }

  /** Returns a word as a change should start from it: a bit that is busy is not set again. */
  long beforeChange(Register register, int index) {
    Word word = register.words[index];
    return Word.merge(word(register, index), word.trigger & register.settable[index], word.idle);
  }

  /** Returns the bits that a change sets: not those that could not be read and were left alone. */
  long changeMask(Register register, int index, long changed) {
    Word word = register.words[index];
    long unknown = word.blind & ~knowledge.recallable(word);
    for (int i = 0; unknown != 0 && i < register.fields.size(); i++) {
      for (Slice slice : register.fields.get(i).slices) {
        if (slice.index() == index && (slice.mask() & changed) != 0) {
          unknown &= ~slice.mask();
        }
      }
    }
    return register.settable[index] & ~unknown;
  }
}
