package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.GuardException;
import dev.regsmith.runtime.map.Rule;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;
import java.util.function.ToLongFunction;

/**
 * Finds out whether staged writes may be sent, before any of them is. Each is judged by the state
 * that the ones before it would leave. It reads only what a verdict depends on.
 */
final class Preflight {
  private final Port port;
  private final Steps staged;

  /** The step being judged. */
  private int position;

  private final ToLongFunction<Slice> wordBefore;
  private final ToLongFunction<Value> codeBefore;
  private final ToLongFunction<Value> codeAfter;

  Preflight(Port port, Steps staged) {
    this.port = port;
    this.staged = staged;
    this.wordBefore = slice -> wordBefore(slice, position);
    this.codeBefore = value -> value.code(wordBefore);
    ToLongFunction<Slice> wordAfter = slice -> wordBefore(slice, position + 1);
    this.codeAfter = value -> value.code(wordAfter);
  }

  /** Returns the word that holds a slice, as it will be just before the step at {@code end}. */
  long wordBefore(Slice slice, int end) {
    Word word = slice.word();
    long base = port.fetch(slice, slice.mask() & ~staged.stored(word, slice.index(), end));
    return staged.applied(word, slice.index(), end, base);
  }

  /** Checks the steps up to the first that resets the chip, and returns how many those are. */
  int check() {
    for (position = 0; position < staged.size(); position++) {
      Step step = staged.get(position);
      checkPreservable(step);
      if (step.register.ruled || step.unchecked) {
        checkRules(step);
      }
      if (step.resetsChip()) {
        return position + 1;
      }
    }
    return position;
  }

  private void checkPreservable(Step step) {
    for (int i = 0; i < step.register.words.length; i++) {
      Word word = step.register.words[i];
      long missing = word.blind & ~step.mask[i];
      if (missing != 0
          && (missing & ~port.knowledge.recallable(word) & ~staged.stored(word, i, position))
              != 0) {
        throw new GuardException(
            port.link.label
                + ": "
                + step.register.name
                + " has write-only bits whose value is unknown; write the whole register first");
      }
    }
  }

  private void checkRules(Step step) {
    Rule when = step.register.when;
    if (when != null && !when.condition().holds(codeBefore)) {
      throw port.absent(step.register);
    }
    for (int i = 0; i < step.register.fields.size(); i++) {
      Value field = step.register.fields.get(i);
      if (step.touches(field)) {
        checkCode(step, field);
        checkGuard(step, field);
      }
    }
  }

  /** A reserved code may go back where it came from, but may not be introduced. */
  private void checkCode(Step step, Value field) {
    if (step.unchecked && field.codes != null) {
      long code = field.code(slice -> step.bits[slice.index()]);
      if (!field.codes.contains(code) && changes(step, field, true)) {
        field.check(code);
      }
    }
  }

  private void checkGuard(Step step, Value field) {
    Rule guard = field.guard;
    if (guard != null
        && changes(step, field, false)
        && !holdsThroughout(guard, step)
        && changes(step, field, true)) {
      throw new GuardException(
          port.link.label + ": " + field.name + " may change only while " + guard.text());
    }
  }

  /** Where a whole value goes byte by byte, an early byte could close the guard on a later one. */
  private boolean holdsThroughout(Rule guard, Step step) {
    return guard.condition().holds(codeBefore)
        && !(step.unchecked && port.bytewise(step.register) && !guard.condition().holds(codeAfter));
  }

  /** Returns whether a step may change a field. Without {@code read}, unknown counts as yes. */
  private boolean changes(Step step, Value field, boolean read) {
    for (Slice slice : field.slices) {
      Word word = slice.word();
      int index = slice.index();
      long mask = step.mask[index] & slice.mask();
      long unknown =
          mask & ~port.knowledge.known[word.slot] & ~staged.stored(word, index, position);
      if ((mask & word.trigger) != 0) {
        return (mask & (step.bits[index] ^ word.idle)) != 0;
      }
      if (unknown != 0
          && (!read || (unknown & word.blind & ~port.knowledge.recallable(word)) != 0)) {
        return true;
      }
      long before = staged.applied(word, index, position, port.fetch(slice, unknown));
      if (((before ^ step.bits[index]) & mask) != 0) {
        return true;
      }
    }
    return false;
  }
}
