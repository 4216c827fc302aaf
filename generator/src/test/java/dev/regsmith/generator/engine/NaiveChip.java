package dev.regsmith.generator.engine;

import dev.regsmith.generator.engine.RandomSpec.Composite;
import dev.regsmith.generator.engine.RandomSpec.Field;
import dev.regsmith.generator.engine.RandomSpec.Guard;
import dev.regsmith.generator.engine.RandomSpec.Kind;
import dev.regsmith.generator.engine.RandomSpec.Reg;
import dev.regsmith.runtime.BusException;
import dev.regsmith.runtime.Clock;
import dev.regsmith.runtime.I2cBus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A chip written straight from the spec format's rules, field by field, without the runtime. */
final class NaiveChip implements I2cBus {
  /** The chip was used against its rules. */
  static final class Breach extends AssertionError {
    private static final long serialVersionUID = 1L;

    Breach(String message) {
      super(message);
    }
  }

  final Map<Field, Long> state = new HashMap<>();
  final Map<Composite, Long> effective = new HashMap<>();

  /** The fields on which a write has acted, once for each time. */
  final List<Field> fired = new ArrayList<>();

  /** The faults that a read has reported. */
  final Set<Field> reported = new HashSet<>();

  /** Counts the bytes that the chip has had to acknowledge, its own address included. */
  int position;

  int nackAt = -1;
  int writes;

  /** Whether a write has changed a reserved read-only field from its default. */
  boolean reservedDisturbed;

  private final RandomSpec spec;
  private final Set<Field> causes = new HashSet<>();
  private long busyFor;
  private int page;

  NaiveChip(RandomSpec spec) {
    this.spec = spec;
    powerCycle();
  }

  void powerCycle() {
    spec.fields.forEach(field -> state.put(field, field.initial() | cause(field)));
    spec.composites.forEach(composite -> effective.put(composite, composite.code(state)));
    page = 0;
  }

  void cause(Field fault, boolean present) {
    if (present) {
      causes.add(fault);
    } else {
      causes.remove(fault);
    }
    if (present || fault.kind() == Kind.LIVE) {
      state.put(fault, cause(fault));
    }
  }

  private long cause(Field fault) {
    return causes.contains(fault) ? 1 : 0;
  }

  @Override
  public int maxTransfer() {
    return spec.maxTransfer;
  }

  @Override
  public Clock clock() {
    return nanos -> busyFor -= nanos;
  }

  @Override
  public void write(int address, byte[] data, int length) {
    require(length <= spec.maxTransfer, "the transfer is too long");
    writes++;
    int accepted = acknowledge(length);
    if (accepted > 1 && data[0] == RandomSpec.PAGE_REGISTER) {
      require(busyFor <= 0, "still settling");
      page = data[1];
    } else if (accepted > 1) {
      walk(data[0], data, 1, accepted, false, accepted < length);
    }
    if (accepted < length) {
      throw new BusException("NACK");
    }
  }

  @Override
  public void writeRead(int address, byte[] out, int outLength, byte[] in, int inLength) {
    require(outLength == 1 && inLength <= spec.maxTransfer, "the transfer is too long");
    if (acknowledge(1) < 1) {
      throw new BusException("NACK");
    }
    if (out[0] == RandomSpec.PAGE_REGISTER) {
      require(busyFor <= 0, "still settling");
      in[0] = (byte) page;
    } else {
      walk(out[0], in, 0, inLength, true, false);
    }
  }

  /** Returns how many of the bytes after the chip's address it would take; -1 if not even that. */
  int wouldAccept(int length) {
    return nackAt >= position ? Math.min(length, nackAt - position - 1) : length;
  }

  private int acknowledge(int length) {
    int accepted = wouldAccept(length);
    position += 1 + length;
    return accepted;
  }

  private void walk(int start, byte[] data, int from, int to, boolean read, boolean cutShort) {
    int address = start;
    for (int at = from; at < to; ) {
      require(busyFor <= 0, "still settling");
      Reg reg = at(address);
      int first = address - reg.address();
      int count = Math.min(reg.bytes() - first, to - at);
      require(spec.autoIncrement || to - at <= (spec.perByte ? 1 : reg.bytes()), "no increment");
      if (!read && !spec.perByte && count < reg.bytes()) {
        require(cutShort, "half a register");
        return;
      }
      long lanes = 0;
      long bits = 0;
      for (int i = first; i < first + count; i++, at++) {
        int shift = 8 * (reg.little() ? i : reg.bytes() - 1 - i);
        lanes |= 0xFFL << shift;
        if (read) {
          data[at] = (byte) (visible(reg) >>> shift);
        }
        bits |= (data[at] & 0xFFL) << shift;
      }
      if (read) {
        afterRead(reg, bits);
      } else {
        store(reg, lanes, bits, first + count == reg.bytes());
      }
      address = reg.address() + spec.span(reg);
    }
  }

  private Reg at(int address) {
    for (Reg reg : spec.registers) {
      if (address >= reg.address()
          && address < reg.address() + spec.span(reg)
          && (reg.page() < 0 || reg.page() == page)) {
        return reg;
      }
    }
    throw new Breach("nothing is at " + address);
  }

  private long visible(Reg reg) {
    long bits = 0;
    for (Field field : spec.fields) {
      if (field.reg() == reg && field.kind() != Kind.WRITE_ONLY) {
        bits |= state.get(field) << field.lsb();
      }
    }
    return bits;
  }

  private void afterRead(Reg reg, long bits) {
    for (Field field : spec.fields) {
      if (field.reg() == reg && field.kind().fault() && (bits >>> field.lsb() & 1) == 1) {
        reported.add(field);
        if (field.kind() == Kind.READ_CLEARS) {
          state.put(field, cause(field));
        }
      }
    }
  }

  private void store(Reg reg, long lanes, long bits, boolean lastByte) {
    Map<Field, Long> next = new HashMap<>();
    for (Field field : spec.fields(field -> field.reg() == reg)) {
      long covered = lanes >>> field.lsb() & field.ones();
      long sent = bits >>> field.lsb() & covered;
      long old = state.get(field);
      long now =
          switch (field.kind()) {
            case ONE_CLEARS -> sent == 1 ? cause(field) : old;
            case ZERO_CLEARS -> covered == 1 && sent == 0 ? cause(field) : old;
            case ONE_SETS -> old | sent;
            case ONE_TOGGLES -> old ^ sent;
            default -> field.kind().stores() ? old & ~covered | sent : old;
          };
      if (covered != 0 && field.firedBy(sent)) {
        fired.add(field);
      }
      reservedDisturbed |= field.kind() == Kind.RESERVED_READ_ONLY && sent != (old & covered);
      if (now != old) {
        Guard guard = spec.guards.get(field);
        require(guard == null || guard.holds(state), field.name() + " is guarded");
        busyFor = spec.settling.contains(field) ? RandomSpec.SETTLE_NANOS : busyFor;
        next.put(field, now);
      }
    }
    state.putAll(next);
    effective.replaceAll((c, old) -> lastByte && c.commit() == reg ? c.code(state) : old);
  }

  private static void require(boolean rule, String otherwise) {
    if (!rule) {
      throw new Breach(otherwise);
    }
  }
}
