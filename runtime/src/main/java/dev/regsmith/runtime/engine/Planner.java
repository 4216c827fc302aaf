package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;

/**
 * Turns staged steps into whole register values, drops those that change nothing, and marks which
 * can share a burst. It records each planned write as knowledge at once, so that later steps build
 * on it; {@link Sender} takes that back if the write never arrives.
 */
final class Planner {
  private final Port port;
  private final Knowledge knowledge;
  private final Steps plan;

  Planner(Port port, Steps plan) {
    this.port = port;
    this.knowledge = port.knowledge;
    this.plan = plan;
  }

  /** Plans one step. It can join the planned writes from {@code unsent} on. */
  void add(Step asked, int unsent) {
    Register register = asked.register;
    Word[] words = register.words;
    for (int i = 0; i < words.length; i++) {
      if (!knowledge.knows(words[i], words[i].keep & ~words[i].blind & ~asked.mask[i])) {
        port.read(register);
      }
    }
    if (knowledge.caching && redundant(asked)) {
      for (int i = 0; i < words.length; i++) {
        // Write-only bits count as written only once they arrive, which they may not have yet.
        knowledge.intend(
            words[i].slot,
            words[i].keep & ~words[i].blind,
            asked.mask[i],
            knowledge.recall(words[i]));
      }
      return;
    }
    boolean joins = port.map.autoIncrement && plan.size() > unsent && bridgeTo(register);
    Step step = plan.add(register);
    step.joins = joins;
    step.settleNanos = register.ruled ? settleNanos(asked) : 0;
    knowledge.uncommitted[register.id] = false;
    forgetOtherLayouts(register);
    for (int i = 0; i < words.length; i++) {
      Word word = words[i];
      long kept = Word.merge(word.idle, word.keep, knowledge.recall(word));
      step.mask[i] = asked.mask[i];
      step.bits[i] = Word.merge(kept, asked.mask[i], asked.bits[i]);
      if (differs(asked, i, word.latched)) {
        for (Register commit : register.commits) {
          knowledge.uncommitted[commit.id] = true;
        }
      }
      knowledge.learn(word, word.keep, step.bits[i]);
    }
  }

  private boolean redundant(Step asked) {
    Register register = asked.register;
    for (int i = 0; i < register.words.length; i++) {
      Word word = register.words[i];
      if (differs(asked, i, word.keep) || (asked.mask[i] & word.keep & word.changing) != 0) {
        return false;
      }
    }
    return !knowledge.uncommitted[register.id] && !asked.triggers() && !asked.resetsChip();
  }

  /** Returns whether a step sets any of some bits to what they are not known to be. */
  private boolean differs(Step step, int index, long mask) {
    int slot = step.register.words[index].slot;
    long unequal = (step.bits[index] ^ knowledge.value[slot]) | ~knowledge.known[slot];
    return (step.mask[index] & mask & unequal) != 0;
  }

  private long settleNanos(Step asked) {
    long nanos = 0;
    for (int i = 0; i < asked.register.fields.size(); i++) {
      Value field = asked.register.fields.get(i);
      for (Slice slice : field.slices) {
        boolean acts = (asked.mask[slice.index()] & slice.mask() & slice.word().changing) != 0;
        if (acts || differs(asked, slice.index(), slice.mask())) {
          nanos = Math.max(nanos, field.settleNanos);
        }
      }
    }
    return nanos;
  }

  private void forgetOtherLayouts(Register register) {
    for (Register other : register.layouts) {
      if (other.words[0] != register.words[0]) {
        knowledge.forget(other);
      }
    }
  }

  /**
   * Returns whether the last planned write can run on into {@code target}. A gap is filled with the
   * values already there, if all are known and harmless and cost less than a new transfer would.
   */
  private boolean bridgeTo(Register target) {
    int size = plan.size();
    Register last = plan.get(size - 1).register;
    if (plan.get(size - 1).settleNanos > 0) {
      return false;
    }
    for (int gap = 0; !last.adjoins(target); ) {
      Register next = last.following;
      if (next == null || (gap += next.bytes) >= port.link.overhead || !rewritable(next)) {
        plan.truncate(size);
        return false;
      }
      Step bridge = plan.add(next);
      bridge.bridge = true;
      bridge.joins = true;
      for (int i = 0; i < next.words.length; i++) {
        Word word = next.words[i];
        bridge.bits[i] = Word.merge(word.idle, word.keep, knowledge.value[word.slot]);
      }
      last = next;
    }
    return true;
  }

  private boolean rewritable(Register register) {
    for (Word word : register.words) {
      if (!knowledge.knows(word, word.keep)) {
        return false;
      }
    }
    return register.inert();
  }
}
