package dev.regsmith.runtime.state;

import dev.regsmith.runtime.map.Command;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The values that a failed procedure had read and begun to overwrite. Each stays here, with the
 * code that it had before, until the program has written it again.
 */
public final class Overwritten {
  private final Map<Value, Long> originals = new LinkedHashMap<>();

  /** Of each of those values, the bits that have not been written again, slice by slice. */
  private final Map<Value, long[]> unrepaired = new HashMap<>();

  Overwritten() {}

  public void add(Value value, long original) {
    originals.put(value, original);
    unrepaired.put(value, Arrays.stream(value.slices).mapToLong(Slice::mask).toArray());
  }

  /** Returns whether any of them shares a bit with a value. */
  public boolean affects(Value value) {
    return !originals.isEmpty()
        && originals.keySet().stream().anyMatch(lost -> lost.overlaps(value.slices));
  }

  /** Returns the original codes, by the names of their values. */
  public Map<String, Long> originalValues() {
    Map<String, Long> named = new LinkedHashMap<>();
    originals.forEach((value, code) -> named.put(value.name, code));
    return named;
  }

  /** Notes that some bits have been written as the program asked. */
  void rewritten(Word word, long mask) {
    if (!originals.isEmpty()) {
      unrepaired.entrySet().removeIf(lost -> repair(lost.getKey(), lost.getValue(), word, mask));
      originals.keySet().retainAll(unrepaired.keySet());
    }
  }

  /** Notes that a command has been sent as the program asked. */
  void rewritten(Command command) {
    if (!originals.isEmpty()) {
      Stream.concat(
              Stream.of(command.opcode, command.arguments),
              Arrays.stream(command.arguments.alsoWritten))
          .flatMap(part -> Arrays.stream(part.words))
          .forEach(word -> rewritten(word, -1L));
    }
  }

  /** Crosses off the bits that were written, and returns whether none is left. */
  private static boolean repair(Value value, long[] left, Word word, long mask) {
    for (int i = 0; i < left.length; i++) {
      left[i] &= value.slices[i].word() == word ? ~mask : -1L;
    }
    return Arrays.stream(left).allMatch(bits -> bits == 0);
  }

  /** Notes a reset, which gives every value its default unless it is in a non-volatile cell. */
  void wasReset(RegisterMap map) {
    for (int slot = 0; !originals.isEmpty() && slot < map.words.size(); slot++) {
      Word word = map.words.get(slot);
      rewritten(word, word.outlastsReset ? 0 : -1L);
    }
  }
}
