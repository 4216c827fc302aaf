package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Word;
import java.util.Arrays;
import java.util.stream.Stream;

/** A list of steps that allocates only when it grows past any size that it has had. */
final class Steps {
  private final int words;
  private Step[] steps = new Step[8];
  private int size;

  Steps(RegisterMap map) {
    this.words = (map.widest() + 7) / 8;
  }

  int size() {
    return size;
  }

  Step get(int index) {
    return steps[index];
  }

  void truncate(int newSize) {
    size = newSize;
  }

  Step add(Register register) {
    if (size == steps.length) {
      steps = Arrays.copyOf(steps, 2 * size);
    }
    Step step = steps[size];
    if (step == null) {
      step = new Step(register, words);
      steps[size] = step;
    }
    size++;
    step.register = register;
    step.unchecked = false;
    step.bridge = false;
    step.joins = false;
    step.settleNanos = 0;
    for (int i = 0; i < register.words.length; i++) {
      step.mask[i] = 0;
    }
    return step;
  }

  /** Returns the step for a slice: the last one, if that is past {@code start} and fits. */
  Step continuing(Slice slice, int start) {
    return size > start && steps[size - 1].register == slice.register()
        ? steps[size - 1]
        : add(slice.register());
  }

  /** Makes one step of neighbours that write different bits of the same register. */
  void coalesce() {
    int kept = Math.min(size, 1);
    for (int i = 1; i < size; i++) {
      if (!steps[kept - 1].absorb(steps[i])) {
        swap(kept++, i);
      }
    }
    size = kept;
  }

  void dropFirst(int count) {
    for (int i = count; i < size; i++) {
      swap(i - count, i);
    }
    size -= count;
  }

  private void swap(int a, int b) {
    if (a != b) {
      Step step = steps[a];
      steps[a] = steps[b];
      steps[b] = step;
    }
  }

  /** Returns the names of the registers that were asked for, from one step up to another. */
  Stream<String> names(int from, int to) {
    return Arrays.stream(steps, from, to).filter(s -> !s.bridge).map(s -> s.register.name);
  }

  /** Returns the bits of a word that the steps before {@code end} store. */
  long stored(Word word, int index, int end) {
    long mask = 0;
    for (int i = 0; i < end; i++) {
      mask |= askedOf(steps[i], word, index) & word.keep;
    }
    return mask;
  }

  /** Returns {@code base} as the steps before {@code end} would leave it. */
  long applied(Word word, int index, int end, long base) {
    long result = base;
    for (int i = 0; i < end; i++) {
      result = word.written(result, askedOf(steps[i], word, index), steps[i].bits[index]);
    }
    return result;
  }

  private static long askedOf(Step step, Word word, int index) {
    Word[] words = step.register.words;
    return index < words.length && words[index] == word ? step.mask[index] : 0;
  }
}
