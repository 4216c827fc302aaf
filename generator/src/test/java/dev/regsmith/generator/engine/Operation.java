package dev.regsmith.generator.engine;

import dev.regsmith.generator.engine.RandomSpec.Composite;
import dev.regsmith.generator.engine.RandomSpec.Field;
import dev.regsmith.generator.engine.RandomSpec.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** One thing that a program, or the hardware, does to a chip. */
sealed interface Operation {
  record Get(Field field) implements Operation {}

  /** Sets a field or a composite; {@code parts} says what that means for each field. */
  record Put(String value, long code, Map<Field, Long> parts) implements Operation {}

  /** Changes one field by way of its whole register. */
  record Modify(Field field, long code) implements Operation {}

  record Batch(List<Put> puts) implements Operation {}

  record TakeFaults(boolean poll) implements Operation {}

  record Invalidate() implements Operation {}

  record Cause(Field fault, boolean present) implements Operation {}

  record Drift(Field field, long code) implements Operation {}

  static List<Operation> sequence(RandomSpec spec, Random random, int length) {
    return Stream.generate(() -> any(spec, random)).limit(length).toList();
  }

  private static Operation any(RandomSpec spec, Random random) {
    List<Field> faults = spec.fields(f -> f.kind().fault());
    List<Field> drifting =
        spec.fields(f -> f.kind() == Kind.VOLATILE || f.kind() == Kind.READ_ONLY);
    int choice = random.nextInt(16);
    if (choice < 3 && !faults.isEmpty()) {
      return new Cause(RandomSpec.pick(random, faults), choice < 2);
    } else if (choice == 3 && !drifting.isEmpty()) {
      Field field = RandomSpec.pick(random, drifting);
      return new Drift(field, code(field, random));
    } else if (choice == 4) {
      return random.nextInt(4) == 0 ? new Invalidate() : new TakeFaults(random.nextBoolean());
    } else if (choice == 5 || choice == 6) {
      return new Get(
          RandomSpec.pick(
              random, spec.fields(f -> f.kind().named() && f.kind() != Kind.WRITE_ONLY)));
    } else if (choice == 7) {
      Field field =
          RandomSpec.pick(random, spec.fields(f -> f.kind().named() && f.kind().stores()));
      return new Modify(field, code(field, random));
    } else if (choice < 12) {
      return put(spec, random);
    }
    List<Put> puts = new ArrayList<>();
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      boolean repeat = !puts.isEmpty() && random.nextInt(5) == 0;
      puts.add(repeat ? RandomSpec.pick(random, puts) : put(spec, random));
    }
    if (random.nextBoolean()) {
      puts.sort(Comparator.comparing(Put::value));
    }
    return new Batch(puts);
  }

  private static Put put(RandomSpec spec, Random random) {
    if (!spec.composites.isEmpty() && random.nextInt(4) == 0) {
      Composite c = RandomSpec.pick(random, spec.composites);
      Map<Field, Long> parts =
          Map.of(c.high(), code(c.high(), random), c.low(), code(c.low(), random));
      return new Put(c.name(), c.code(parts), parts);
    }
    Field field =
        RandomSpec.pick(
            random, spec.fields(f -> f.kind().named() && (f.kind().stores() || f.kind().acts())));
    long code = code(field, random);
    return new Put(field.path(), code, Map.of(field, code));
  }

  /** Small codes are common, so that guards open and writes repeat what is there. */
  private static long code(Field field, Random random) {
    return random.nextBoolean() ? random.nextInt(2) : random.nextLong() & field.ones();
  }
}
