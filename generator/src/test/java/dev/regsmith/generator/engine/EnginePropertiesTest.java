package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regsmith.generator.engine.RandomSpec.Field;
import dev.regsmith.generator.engine.RandomSpec.Kind;
import dev.regsmith.generator.engine.RandomSpec.Reg;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.Snapshot;
import dev.regsmith.runtime.TransferException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** The engine and the simulator against a naive chip, on random maps. A seed makes each case. */
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class EnginePropertiesTest {
  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = "1", tries = 40)
  void whereverANackFallsNoFaultIsLostAndNothingElseChanges(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    RandomSpec spec = new RandomSpec(random);
    List<Operation> operations = Operation.sequence(spec, random, 10);
    for (boolean cache : new boolean[] {false, true}) {
      for (int nackAt = 0, positions = 1; nackAt <= positions; nackAt++) {
        Trial trial = new Trial(spec, cache);
        trial.chip.nackAt = nackAt;
        operations.forEach(trial::run);
        positions = trial.chip.position;
        trial.requireNoFaultLost();
      }
    }
  }

  @Property(seed = "2")
  void cachedAndUncachedDriversLeaveTheSameState(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    RandomSpec spec = new RandomSpec(random);
    Trial plain = new Trial(spec, false);
    Trial cached = new Trial(spec, true);
    for (Operation operation : Operation.sequence(spec, random, 60)) {
      plain.run(operation);
      cached.run(operation);
      // A read that the cache saves leaves a read-to-clear flag on the chip for a later one.
      for (Field field : spec.fields(field -> field.kind() != Kind.READ_CLEARS)) {
        assertEquals(plain.chip.state.get(field), cached.chip.state.get(field), field::path);
      }
      assertEquals(plain.chip.effective, cached.chip.effective);
    }
    plain.requireNoFaultLost();
    cached.requireNoFaultLost();
  }

  @Property(seed = "3")
  void theSimulatorAgreesWithTheNaiveChipUnderADriver(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    RandomSpec spec = new RandomSpec(random);
    NaiveChip chip = new NaiveChip(spec);
    Twins twins = new Twins(spec, chip);
    Trial trial = new Trial(spec, chip, random.nextBoolean(), twins);
    for (Operation operation : Operation.sequence(spec, random, 40)) {
      chip.nackAt = chip.position + random.nextInt(30);
      twins.mirror(operation);
      trial.run(operation);
    }
  }

  @Property(seed = "4")
  void theSimulatorAgreesWithTheNaiveChipOnAnyBytes(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    RandomSpec spec = new RandomSpec(random);
    for (int round = 0; round < 20; round++) {
      Twins twins = new Twins(spec, new NaiveChip(spec));
      // The twins fail on any disagreement; a breach that both see just ends the round.
      Throwable end =
          catchThrowable(
              () ->
                  Stream.generate(() -> twins).limit(20).forEach(bus -> babble(spec, bus, random)));
      if (end != null) {
        assertThat(end).isInstanceOf(NaiveChip.Breach.class);
      }
    }
  }

  private static void babble(RandomSpec spec, I2cBus bus, Random random) {
    Reg reg = RandomSpec.pick(random, spec.registers);
    int usual = spec.perByte ? 1 : reg.bytes();
    int length = random.nextInt(6) == 0 ? 1 + random.nextInt(4) : usual;
    byte[] data = new byte[Math.min(1 + length, spec.maxTransfer)];
    random.nextBytes(data);
    data[0] = (byte) (reg.address() + random.nextInt(spec.span(reg)));
    bus.clock().sleep(random.nextInt(4) * RandomSpec.SETTLE_NANOS);
    if (random.nextBoolean()) {
      bus.write(Rig.ADDRESS, data, data.length);
    } else {
      bus.writeRead(Rig.ADDRESS, data, 1, new byte[data.length], data.length - 1);
    }
  }

  @Property(seed = "5", tries = 50)
  void restoreReachesASnapshotWithoutABreachEvenAtTheSecondAttempt(@ForAll("seeds") long seed) {
    restores(seed, false);
  }

  @Property(seed = "6", tries = 40)
  void restoreUndoesABrownOutWithoutABreachEvenAtTheSecondAttempt(@ForAll("seeds") long seed) {
    restores(seed, true);
  }

  private static void restores(long seed, boolean brownOut) {
    Random random = new Random(seed);
    RandomSpec spec = new RandomSpec(random);
    List<Operation> first = Operation.sequence(spec, random, 20);
    List<Operation> second = Operation.sequence(spec, random, brownOut ? 0 : 20);
    boolean cache = random.nextBoolean();
    for (int nackAt = 0, positions = 1; nackAt <= positions; nackAt++) {
      Trial trial = new Trial(spec, cache);
      NaiveChip chip = trial.chip;
      first.forEach(trial::run);
      Snapshot snapshot = trial.driver.snapshot();
      Map<Field, Long> wanted = new HashMap<>(chip.state);
      second.forEach(trial::run);
      Runnable restore = brownOut ? trial.driver::restore : () -> trial.driver.restore(snapshot);
      if (brownOut) {
        chip.powerCycle();
      }
      chip.fired.clear();
      int start = chip.position;
      chip.nackAt = start + nackAt;
      try {
        restore.run();
      } catch (TransferException failure) {
        restore.run();
      }
      positions = chip.position - start;
      for (Field field : spec.fields(f -> f.kind() == Kind.PLAIN || f.kind() == Kind.WRITE_ONLY)) {
        assertEquals(wanted.get(field), chip.state.get(field), field::path);
      }
      chip.effective.forEach((c, code) -> assertEquals(c.code(wanted), code, c::name));
      assertEquals(List.of(), chip.fired);
    }
  }
}
