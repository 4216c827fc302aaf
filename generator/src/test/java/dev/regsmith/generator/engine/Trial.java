package dev.regsmith.generator.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regsmith.generator.engine.Operation.Batch;
import dev.regsmith.generator.engine.Operation.Cause;
import dev.regsmith.generator.engine.Operation.Drift;
import dev.regsmith.generator.engine.Operation.Get;
import dev.regsmith.generator.engine.Operation.Modify;
import dev.regsmith.generator.engine.Operation.Put;
import dev.regsmith.generator.engine.Operation.TakeFaults;
import dev.regsmith.generator.engine.RandomSpec.Composite;
import dev.regsmith.generator.engine.RandomSpec.Field;
import dev.regsmith.generator.engine.RandomSpec.Guard;
import dev.regsmith.generator.engine.RandomSpec.Kind;
import dev.regsmith.runtime.GuardException;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.engine.Driver;
import dev.regsmith.runtime.engine.Engine;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs operations through the engine on a naive chip, and checks what each one did to it. */
final class Trial {
  final NaiveChip chip;
  final Driver driver;
  private final RandomSpec spec;
  private final Engine engine;

  /** Latched faults that were raised, and neither handed over nor cleared on request. */
  private final Set<Field> owed = new HashSet<>();

  /** Write-only fields that a failed write reached: the driver goes by its last good write. */
  private final Set<Field> doubtful = new HashSet<>();

  Trial(RandomSpec spec, boolean cache) {
    this(spec, new NaiveChip(spec), cache);
  }

  private Trial(RandomSpec spec, NaiveChip chip, boolean cache) {
    this(spec, chip, cache, chip);
  }

  Trial(RandomSpec spec, NaiveChip chip, boolean cache, I2cBus bus) {
    this.spec = spec;
    this.chip = chip;
    this.engine = new Engine(spec.description, bus, Rig.ADDRESS, cache, bus.clock());
    this.driver = new Driver(engine) {};
  }

  void run(Operation operation) {
    if (operation instanceof Cause cause) {
      chip.cause(cause.fault(), cause.present());
      if (cause.present() && cause.fault().kind() != Kind.LIVE) {
        owed.add(cause.fault());
      }
    } else if (operation instanceof Drift drift) {
      chip.state.put(drift.field(), drift.code());
    } else {
      check(operation);
    }
  }

  void requireNoFaultLost() {
    chip.nackAt = -1;
    run(new TakeFaults(true));
    assertEquals(Set.of(), owed, "faults that were never handed over");
  }

  private void check(Operation operation) {
    Map<Field, Long> before = new HashMap<>(chip.state);
    Map<Field, Long> expected = new HashMap<>(before);
    Map<Field, Long> asked = new HashMap<>();
    Set<Field> triggers = new HashSet<>();
    boolean allowed = true;
    for (Map.Entry<Field, Long> write : writes(operation)) {
      Field field = write.getKey();
      long code = write.getValue();
      Guard guard = spec.guards.get(field);
      allowed &= guard == null || expected.get(field) == code || guard.holds(expected);
      asked.put(field, code);
      if (field.firedBy(code)) {
        triggers.add(field);
        owed.remove(field);
      }
      long old = expected.get(field);
      expected.put(
          field,
          field.kind() == Kind.ONE_SETS
              ? old | code
              : field.kind() == Kind.ONE_TOGGLES ? old ^ code : field.kind().stores() ? code : old);
    }
    chip.fired.clear();
    int writesBefore = chip.writes;
    try {
      perform(operation, before);
      assertTrue(allowed, "a guard was ignored");
      assertTrue(chip.fired.containsAll(triggers), "a trigger did not fire");
      doubtful.removeIf(field -> asked.containsKey(field) && operation instanceof Put);
      requireCommitted(operation);
    } catch (GuardException refusal) {
      assertFalse(allowed, refusal.getMessage());
      assertTrue(spec.paged || chip.writes == writesBefore, "a refused operation wrote");
      expected = before;
    } catch (TransferException failure) {
      for (Field field : asked.keySet()) {
        expected.put(field, chip.state.get(field));
        boolean reached = chip.writes > writesBefore + 1 || !before.equals(chip.state);
        if (field.kind() == Kind.WRITE_ONLY && reached) {
          doubtful.add(field);
        }
      }
    }
    for (Field field : spec.fields) {
      if (!field.kind().fault() && !doubtful.contains(field)) {
        assertEquals(expected.get(field), chip.state.get(field), field::path);
      }
    }
    for (Field field : chip.fired) {
      boolean acknowledged =
          operation instanceof TakeFaults && field.kind().fault() && before.get(field) == 1;
      assertTrue(acknowledged || triggers.contains(field), () -> field.path() + " fired unasked");
    }
    assertFalse(chip.reservedDisturbed, "reserved bits were not written as their default");
  }

  private void requireCommitted(Operation operation) {
    for (Composite composite : spec.composites) {
      if (operation instanceof Put put && put.value().equals(composite.name())) {
        assertEquals(put.code(), chip.effective.get(composite), composite::name);
      }
    }
  }

  private static List<Map.Entry<Field, Long>> writes(Operation operation) {
    if (operation instanceof Batch batch) {
      return batch.puts().stream().flatMap(put -> writes(put).stream()).toList();
    } else if (operation instanceof Modify modify) {
      return List.of(Map.entry(modify.field(), modify.code()));
    }
    return operation instanceof Put put ? List.copyOf(put.parts().entrySet()) : List.of();
  }

  private void perform(Operation operation, Map<Field, Long> before) {
    if (operation instanceof Get get) {
      assertEquals(before.get(get.field()), engine.get(spec.id(get.field().path())), "the read");
    } else if (operation instanceof Put put) {
      engine.set(spec.id(put.value()), put.code());
    } else if (operation instanceof Modify modify) {
      Field field = modify.field();
      engine.modify(
          spec.registers.indexOf(field.reg()),
          raw -> raw & ~(field.ones() << field.lsb()) | modify.code() << field.lsb());
    } else if (operation instanceof Batch batch) {
      driver.batch(() -> batch.puts().forEach(put -> perform(put, before)));
    } else if (operation instanceof TakeFaults take) {
      BitSet bits = engine.takeFaults(take.poll());
      List<Field> faults = spec.faults;
      Set<Field> taken = bits.stream().mapToObj(faults::get).collect(Collectors.toSet());
      assertEquals(chip.reported, taken, "the faults that reads have seen");
      chip.reported.clear();
      owed.removeAll(taken);
    } else {
      driver.invalidate();
    }
  }
}
