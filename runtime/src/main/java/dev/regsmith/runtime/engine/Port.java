package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.GuardException;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Rule;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;
import java.util.Objects;
import java.util.function.ToLongFunction;

/** Reads and writes whole registers: selects their page, and learns from all that it sees. */
final class Port {
  final RegisterMap map;
  final Link link;
  final Knowledge knowledge;

  private final Register[] wanted;
  private int wantedCount;

  /** Holds the write that turns the page. */
  private final Steps turning;

  private final ToLongFunction<Value> codes;

  Port(RegisterMap map, Link link, Knowledge knowledge) {
    this.map = map;
    this.link = link;
    this.knowledge = knowledge;
    this.wanted = new Register[map.registers.size()];
    this.turning = new Steps(map);
    ToLongFunction<Slice> words = slice -> fetch(slice, slice.mask());
    this.codes = value -> value.code(words);
  }

  /** Adds a register to those that {@link #readWanted} reads. */
  void want(Register register) {
    wanted[wantedCount++] = register;
  }

  /** Reads the wanted registers in their order, neighbours in one burst where the chip allows. */
  void readWanted() {
    int count = wantedCount;
    wantedCount = 0;
    for (int from = 0, to; from < count; from = to) {
      int length = wanted[from].bytes;
      for (to = from + 1; to < count && joins(wanted[to - 1], wanted[to], length); to++) {
        length += wanted[to].bytes;
      }
      if (to == from + 1) {
        read(wanted[from]);
        continue;
      }
      reach(wanted[from]);
      link.read(wanted[from], wanted[from].address, true, length);
      for (int i = from, position = 0; i < to; position += wanted[i++].bytes) {
        absorb(wanted[i], 0, wanted[i].bytes, position);
      }
    }
  }

  private boolean joins(Register last, Register next, int length) {
    return map.autoIncrement
        && last.adjoins(next)
        && next.when == null
        && length + next.bytes <= link.capacity;
  }

  void read(Register register) {
    reach(register);
    if (bytewise(register)) {
      for (int i = 0; i < register.bytes; i++) {
        link.read(register, register.address + i, false, 1);
        absorb(register, i, i + 1, 0);
      }
    } else {
      link.read(register, register.address, register.span > 1, register.bytes);
      absorb(register, 0, register.bytes, 0);
    }
  }

  /** Returns whether a register must go as one transfer per byte. */
  boolean bytewise(Register register) {
    return register.span > 1 && (!map.autoIncrement || register.bytes > link.capacity);
  }

  /** Takes in some of a register's bytes at once, so that a later failure cannot lose a fault. */
  private void absorb(Register register, int from, int to, int position) {
    for (int i = from; i < to; i++) {
      int significance = register.significance(i);
      Word word = register.words[significance >> 3];
      int shift = 8 * (significance & 7);
      long bits = (link.in[position++] & 0xFFL) << shift;
      knowledge.faults[word.slot] |= bits & word.fault;
      knowledge.learn(word, (0xFFL << shift) & ~word.blind, bits);
    }
  }

  /** Returns the word that holds a slice as the chip has it now, reading only if it is unknown. */
  long fetch(Slice slice, long mask) {
    Word word = slice.word();
    if (!knowledge.knows(word, mask & ~word.blind)) {
      read(slice.register());
    }
    return knowledge.recall(word);
  }

  /** Returns whether the address of a register shows that layout now. */
  boolean shows(Register register) {
    Rule when = register.when;
    return when == null || when.condition().holds(codes);
  }

  GuardException absent(Register register) {
    return new GuardException(
        link.label
            + ": "
            + register.name
            + " is there only while "
            + Objects.requireNonNull(register.when).text());
  }

  /** Makes sure that an access to the register's address reaches that register. */
  void reach(Register register) {
    if (!shows(register)) {
      throw absent(register);
    }
    select(register);
  }

  void select(Register register) {
    if (register.page == Register.ANY_PAGE) {
      return;
    }
    Slice slice = Objects.requireNonNull(map.pageSelector).slices[0];
    Word word = slice.word();
    long bits = slice.place(register.page);
    if (knowledge.knows(word, slice.mask())
        && (knowledge.value[word.slot] & slice.mask()) == bits) {
      return;
    }
    long others = fetch(slice, word.keep & ~slice.mask());
    turning.truncate(0);
    Step turn = turning.add(slice.register());
    turn.bits[0] = Word.merge(Word.merge(word.idle, word.keep, others), slice.mask(), bits);
    knowledge.forget(slice.register());
    write(turn);
    knowledge.learn(word, word.keep, turn.bits[0]);
  }

  /** Sends one register to the page that is selected. */
  void write(Step step) {
    Register register = step.register;
    encode(register, step.bits, link.header);
    if (!bytewise(register)) {
      link.write(register, register.address, register.span > 1, register.bytes);
      return;
    }
    boolean started = false;
    for (int i = 0; i < register.bytes; i++) {
      int significance = register.significance(i);
      boolean asked = (byte) (step.mask[significance >> 3] >>> (8 * significance)) != 0;
      // A byte that is only preserved would bring back what a reset has just cleared.
      if (asked || !step.resetsChip()) {
        if (started && step.settleNanos > 0) {
          link.sleep(step.settleNanos);
        }
        link.out[link.header] = link.out[link.header + i];
        link.write(register, register.address + i, false, 1);
        started |= asked;
      }
    }
  }

  /** Puts a register's bytes into the outgoing buffer. */
  void encode(Register register, long[] words, int position) {
    for (int i = 0; i < register.bytes; i++) {
      int significance = register.significance(i);
      link.out[position + i] = (byte) (words[significance >> 3] >>> (8 * significance));
    }
  }
}
