package dev.regsmith.runtime.sim;

import dev.regsmith.runtime.map.Fault;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Rule;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;

/** What a simulated chip holds, and what reading or writing one register does to it. */
final class Silicon {
  final RegisterMap map;
  final Map<Register, Runnable> readHooks = new HashMap<>();
  final Map<Register, LongConsumer> writeHooks = new HashMap<>();
  final Map<Register, Deque<Byte>> toRead = new HashMap<>();
  final Map<Register, ByteArrayOutputStream> written = new HashMap<>();
  SimulatedClock clock = new SimulatedClock();

  private final long[] state;

  /** Fault bits whose cause is present. */
  private final long[] causes;

  /** The codes in force, for composites that wait for a commit. */
  private final Map<Value, BigInteger> effective = new HashMap<>();

  /** Composites whose first register was read: the state at that moment, and who may see it. */
  private final Map<Register, Map<Slice, Long>> captured = new HashMap<>();

  private final List<Value> capturing;
  private long busyUntil;
  private String busyWith = "";

  Silicon(RegisterMap map) {
    this.map = map;
    this.state = new long[map.words.size()];
    this.causes = new long[state.length];
    this.capturing = map.values.stream().filter(value -> value.capturedOnRead).toList();
    reset();
  }

  void reset() {
    map.words.forEach(word -> state[word.slot] = word.reset | causes[word.slot]);
    map.values.stream().filter(v -> v.commit != null).forEach(v -> effective.put(v, peek(v)));
    captured.clear();
    toRead.clear();
  }

  void stayBusy(long nanos, String reason) {
    if (nanos > 0 && clock.nanos() + nanos > busyUntil) {
      busyUntil = clock.nanos() + nanos;
      busyWith = reason;
    }
  }

  void requireReady() {
    long early = busyUntil - clock.nanos();
    if (early > 0) {
      throw breach(
          "accessed " + early + " ns too soon after " + busyWith + "; wait on the bus's clock()");
    }
  }

  BreachError breach(String what) {
    return new BreachError(map.chip + ": " + what);
  }

  long word(Slice slice) {
    return state[slice.word().slot];
  }

  BigInteger peek(Value value) {
    return value.wideCode(this::word);
  }

  BigInteger effective(Value value) {
    return effective.getOrDefault(value, peek(value));
  }

  void preset(Slice[] slices, BigInteger code) {
    for (Slice slice : slices) {
      state[slice.word().slot] = Word.merge(word(slice), slice.mask(), slice.place(code));
    }
    // A value that waits for its commit must not take effect because a neighbour was preset.
    effective.replaceAll((value, old) -> overlap(value.slices, slices) ? peek(value) : old);
  }

  private static boolean overlap(Slice[] some, Slice[] others) {
    return Arrays.stream(some)
        .anyMatch(
            a ->
                Arrays.stream(others)
                    .anyMatch(b -> a.word() == b.word() && (a.mask() & b.mask()) != 0));
  }

  void cause(Fault fault, boolean present) {
    int slot = fault.slice().word().slot;
    long bit = Long.lowestOneBit(fault.slice().mask());
    causes[slot] = Word.merge(causes[slot], bit, present ? bit : 0);
    if (present || fault.field().live) {
      state[slot] = Word.merge(state[slot], fault.slice().mask(), causes[slot]);
    }
  }

  boolean holds(Rule rule) {
    return rule.condition().holds(value -> effective(value).longValue());
  }

  /** Reads some of a register's bytes, by their positions on the wire. */
  void read(Register register, int from, int to, byte[] in, int position) {
    readHooks.getOrDefault(register, () -> {}).run();
    Map<Slice, Long> frozen = Objects.requireNonNullElse(captured.remove(register), Map.of());
    for (Value value : capturing) {
      for (Slice slice : value.slices) {
        if (value.readOrder[0] == register && slice.register() != register) {
          captured.computeIfAbsent(slice.register(), r -> new HashMap<>()).put(slice, word(slice));
        }
      }
    }
    for (int i = from; i < to; i++) {
      int significance = register.significance(i);
      Word word = register.words[significance >> 3];
      long bits = state[word.slot];
      for (Map.Entry<Slice, Long> part : frozen.entrySet()) {
        if (part.getKey().word() == word) {
          bits = Word.merge(bits, part.getKey().mask(), part.getValue());
        }
      }
      in[position++] = register.readable ? (byte) ((bits & ~word.blind) >>> (8 * significance)) : 0;
      long cleared = word.readClears & (0xFFL << (8 * significance));
      state[word.slot] = Word.merge(state[word.slot], cleared, causes[word.slot]);
    }
  }

  /** Writes some of a register's bytes, by their positions on the wire. */
  void write(Register register, int from, int to, byte[] data, int position) {
    long[] sent = new long[register.words.length];
    long[] mask = new long[sent.length];
    for (int i = from; i < to; i++) {
      int significance = register.significance(i);
      sent[significance >> 3] |= (data[position++] & 0xFFL) << (8 * significance);
      mask[significance >> 3] |= 0xFFL << (8 * significance);
    }
    long[] next = new long[sent.length];
    for (int i = 0; i < next.length; i++) {
      Word word = register.words[i];
      sent[i] = Word.merge(word.idle, mask[i], sent[i]);
      next[i] = Word.merge(state[word.slot], register.writable ? word.keep & mask[i] : 0, sent[i]);
    }
    List<Value> changed = new ArrayList<>();
    for (Value field : register.fields) {
      if (field.writable && apply(field, sent, next)) {
        boolean whole =
            Arrays.stream(field.slices).allMatch(s -> (s.mask() & ~mask[s.index()]) == 0);
        check(field, sent, next, whole || to == register.bytes);
        changed.add(field);
      }
    }
    for (int i = 0; i < next.length; i++) {
      state[register.words[i].slot] = next[i];
    }
    if (register.committer && to == register.bytes) {
      effective.replaceAll((value, old) -> value.commit == register ? commit(value, old) : old);
    }
    for (Value field : changed) {
      stayBusy(field.settleNanos, "a change of " + field.name);
      if (field.resets) {
        reset();
      }
    }
    writeHooks.getOrDefault(register, raw -> {}).accept(sent[0]);
  }

  private BigInteger commit(Value composite, BigInteger old) {
    BigInteger code = peek(composite);
    if (!code.equals(old)) {
      refuseReserved(composite, code.longValue());
    }
    return code;
  }

  /** Works a field's effect into the next state. Returns whether it changed or was triggered. */
  private boolean apply(Value field, long[] sent, long[] next) {
    boolean changed = false;
    for (Slice slice : field.slices) {
      int i = slice.index();
      long active = (sent[i] ^ slice.word().idle) & slice.mask();
      switch (field.effect) {
        case NONE -> active = (next[i] ^ word(slice)) & slice.mask();
        case ONE_CLEARS, ZERO_CLEARS ->
            next[i] = Word.merge(next[i], active, causes[slice.word().slot]);
        case ONE_SETS -> next[i] |= active;
        case ONE_TOGGLES -> next[i] ^= active;
        case SELF_CLEARS -> {}
      }
      changed |= active != 0;
    }
    return changed;
  }

  private void check(Value field, long[] sent, long[] next, boolean complete) {
    Rule guard = field.guard;
    if (guard != null && !holds(guard)) {
      throw breach(field.name + " was changed, but may change only while " + guard.text());
    }
    if (complete && field.width <= 64) {
      long[] source = field.effect == Value.Effect.SELF_CLEARS ? sent : next;
      refuseReserved(field, field.code(slice -> source[slice.index()]));
    }
  }

  private void refuseReserved(Value value, long code) {
    if (value.codes != null && !value.codes.contains(code)) {
      throw breach(value.name + " was set to the reserved code " + code);
    }
  }
}
