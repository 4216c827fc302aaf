package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sends the writes to which no rule applies, without staging or planning them. It is for speed
 * alone: the bytes are those that {@link Sender} would send. It serves only drivers without a
 * cache, for which nothing but faults, intent and owed commits outlives an operation, and only the
 * commonest framing: I²C, with a one-byte address and one or two bytes of data.
 */
final class Shortcut {
  /**
   * One register's share of a value, with all that is needed to send it.
   *
   * @param others the bits that must be read first, to be preserved
   * @param firstShift where the byte that goes first is in the register
   * @param commit the register that this write leaves a change waiting for, or -1
   */
  private record Leg(
      Register register,
      byte address,
      int bytes,
      int firstShift,
      int slot,
      int mask,
      int shift,
      int offset,
      int others,
      int idle,
      long fault,
      int commit) {}

  /** The thread whose batch has so far done nothing but hold back writes that need no read. */
  @Nullable Thread holder;

  private final Link link;
  private final @Nullable I2cBus bus;
  private final int address;
  private final byte[] out = new byte[3];
  private final byte[] in = new byte[2];
  private final Knowledge knowledge;
  private final List<Value> values;

  /** By value: its legs, if it can be written by itself; and if it can be within a batch. */
  private final Leg[][] alone;

  private final Leg[][] batched;
  private int[] heldValues = new int[32];
  private long[] heldCodes = new long[32];
  private int held;

  Shortcut(Port port) {
    this.link = port.link;
    this.bus = link.simple();
    this.address = link.address;
    this.knowledge = port.knowledge;
    this.values = port.map.values;
    this.alone = new Leg[values.size()][];
    this.batched = new Leg[values.size()][];
    for (int id = 0; id < values.size() && bus != null && !knowledge.caching; id++) {
      Value value = values.get(id);
      Slice[] slices = value.slices;
      if (slices.length == value.readOrder.length
          && Arrays.stream(slices).allMatch(Shortcut::plain)) {
        Leg[] legs = Arrays.stream(slices).map(Shortcut::leg).toArray(Leg[]::new);
        // Writes that may share a read, a write or a burst with their neighbours need planning.
        boolean independent =
            !port.map.autoIncrement && Arrays.stream(legs).allMatch(leg -> leg.others == 0);
        batched[id] = independent ? legs : null;
        alone[id] = independent || legs.length == 1 ? legs : null;
      }
    }
  }

  private static boolean plain(Slice slice) {
    Register register = slice.register();
    Word word = slice.word();
    return register.bytes <= 2
        && register.span == 1
        && register.commits.length <= 1
        && register.page == Register.ANY_PAGE
        && !register.ruled
        && !register.barrier
        && word.blind == 0
        && (slice.mask() & ~word.keep) == 0;
  }

  private static Leg leg(Slice slice) {
    Word word = slice.word();
    Register register = slice.register();
    return new Leg(
        register,
        (byte) register.address,
        register.bytes,
        8 * register.significance(0),
        word.slot,
        (int) slice.mask(),
        slice.shift(),
        slice.offset(),
        (int) (word.keep & ~slice.mask()),
        (int) (word.idle & ~word.keep),
        word.fault,
        (slice.mask() & word.latched) == 0 ? -1 : register.commits[0].id);
  }

  /** Sends a write that is an operation of its own, if it can. */
  boolean send(int value, long code) {
    Leg[] legs = alone[value];
    if (legs == null || !link.poweredUp()) {
      return false;
    }
    int sent = 0;
    try {
      // The first leg stands apart, since entering a loop costs as much as sending it.
      send(legs[0], code);
      while (++sent < legs.length) {
        send(legs[sent], code);
      }
    } catch (TransferException failure) {
      throw abandon(failure, List.of(legs), sent);
    }
    return true;
  }

  private void send(Leg leg, long code) {
    int bits = leg.idle | ((int) (code >>> leg.offset) << leg.shift & leg.mask);
    if (leg.others != 0) {
      bits |= read(leg) & leg.others;
    }
    out[2] = (byte) (bits >> (8 - leg.firstShift));
    out[1] = (byte) (bits >> leg.firstShift);
    out[0] = leg.address;
    try {
      Objects.requireNonNull(bus).write(address, out, 1 + leg.bytes);
    } catch (RuntimeException cause) {
      doubt(leg);
      throw link.failure("writing", leg.register, cause);
    }
    if (leg.commit >= 0) {
      knowledge.uncommitted[leg.commit] = true;
    }
    if (leg.register.committer) {
      knowledge.uncommitted[leg.register.id] = false;
    }
    knowledge.intend(leg.slot, leg.mask | leg.others, leg.mask, bits);
  }

  private int read(Leg leg) {
    out[0] = leg.address;
    try {
      Objects.requireNonNull(bus).writeRead(address, out, 1, in, leg.bytes);
    } catch (RuntimeException cause) {
      throw link.failure("reading", leg.register, cause);
    }
    // For a register of one byte the second lands above all of its masks.
    int bits = (in[1] & 0xFF) << (8 - leg.firstShift) | (in[0] & 0xFF) << leg.firstShift;
    if ((bits & leg.fault) != 0) {
      knowledge.faults[leg.slot] |= bits & leg.fault;
    }
    return bits;
  }

  /** Holds back a write of the holder's batch, if it can. */
  boolean hold(int value, long code) {
    if (batched[value] == null || !link.poweredUp()) {
      return false;
    }
    if (held == heldValues.length) {
      heldValues = Arrays.copyOf(heldValues, 2 * held);
      heldCodes = Arrays.copyOf(heldCodes, 2 * held);
    }
    heldValues[held] = value;
    heldCodes[held++] = code;
    return true;
  }

  void sendHeld() {
    int sent = 0;
    try {
      for (int i = 0; i < held; i++) {
        long code = heldCodes[i];
        Leg[] legs = batched[heldValues[i]];
        send(legs[0], code);
        sent++;
        for (int next = 1; next < legs.length; next++, sent++) {
          send(legs[next], code);
        }
      }
    } catch (TransferException failure) {
      Stream<Leg> all =
          Arrays.stream(heldValues, 0, held).boxed().flatMap(id -> Arrays.stream(batched[id]));
      throw abandon(failure, all.toList(), sent);
    }
  }

  /** Hands what is held to the general path, because the batch does something else as well. */
  void handOver(Core core) {
    for (int i = 0; i < held; i++) {
      core.stage(values.get(heldValues[i]), -1L, heldCodes[i]);
    }
    close();
  }

  void close() {
    holder = null;
    held = 0;
  }

  private TransferException abandon(TransferException failure, List<Leg> legs, int sent) {
    legs.subList(sent + 1, legs.size()).forEach(this::doubt);
    return Sender.withProgress(failure, legs.stream().map(leg -> leg.register.name).toList(), sent);
  }

  private void doubt(Leg leg) {
    knowledge.uncommitted[leg.register.id] = leg.register.committer;
    if (leg.commit >= 0) {
      knowledge.uncommitted[leg.commit] = true;
    }
  }
}
