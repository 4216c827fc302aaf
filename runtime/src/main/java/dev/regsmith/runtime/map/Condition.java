package dev.regsmith.runtime.map;

import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * A statement about the codes of some values. The generator has already turned comparisons of
 * quantities into sets of codes, so no formula is evaluated here.
 */
public sealed interface Condition {
  boolean holds(ToLongFunction<Value> codes);

  /** Returns the tests of single values that it is made of. */
  Stream<In> tests();

  /** A value has one of some codes. */
  record In(Value value, Ranges ranges) implements Condition {
    @Override
    public boolean holds(ToLongFunction<Value> codes) {
      return ranges.contains(codes.applyAsLong(value));
    }

    @Override
    public Stream<In> tests() {
      return Stream.of(this);
    }
  }

  /** Both sides hold, or with {@code both} false, at least one. */
  record Pair(boolean both, Condition left, Condition right) implements Condition {
    @Override
    public boolean holds(ToLongFunction<Value> codes) {
      return both
          ? left.holds(codes) && right.holds(codes)
          : left.holds(codes) || right.holds(codes);
    }

    @Override
    public Stream<In> tests() {
      return Stream.concat(left.tests(), right.tests());
    }
  }
}
