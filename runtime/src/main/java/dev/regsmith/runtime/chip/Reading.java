package dev.regsmith.runtime.chip;

import dev.regsmith.runtime.map.Formula;
import dev.regsmith.runtime.map.Procedure;
import dev.regsmith.runtime.map.Quantity;
import dev.regsmith.runtime.map.Sample;
import dev.regsmith.runtime.map.Scaling;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One quantity that a test has set, and the fields whose codes are chosen to give it. */
final class Reading {
  private final ChipBits bits;
  private final @Nullable Procedure procedure;
  private final Formula.Inputs inputs;
  private final Sample needs;
  private final DoubleSupplier quantity;
  private final double wanted;

  /** The fields that are set to bring it about. */
  private final List<Value> own;

  /** The fields that are set as well, if its own do not bring it within half a step. */
  private final List<Value> spare = new ArrayList<>();

  /** All that the quantity depends on, as it was when the codes were last chosen. */
  private double[] chosenFor = {};

  /** Makes the reading of a scaled value. */
  Reading(ChipBits bits, Value value, double amount) {
    Scaling scaling = Objects.requireNonNull(value.scaling);
    this.bits = bits;
    this.procedure = null;
    this.inputs = bits;
    this.needs = Sample.of(List.of(value), Stream.ofNullable(scaling.quantity.formula).toList());
    this.quantity = () -> scaling.of(value.code(bits, -1L), bits);
    this.wanted = scaling.quantity.toSi(amount);
    this.own = List.of(value);
  }

  /** Makes the reading of a procedure's result or of an equation. */
  Reading(ChipBits bits, Quantity result, double amount) {
    Formula formula = Objects.requireNonNull(result.formula);
    this.bits = bits;
    this.procedure =
        bits.map.procedures.stream()
            .filter(candidate -> candidate.results.contains(result))
            .findFirst()
            .orElse(null);
    Formula.Inputs state = procedure == null ? bits : new ProcedureInputs(procedure, bits);
    this.inputs = state;
    this.needs = formula.sample();
    this.quantity = () -> formula.evaluate(state);
    this.wanted = result.toSi(amount);
    this.own = new ArrayList<>(measured(result));
    own.removeIf(bits::lacks);
    List<Quantity> results = bits.map.procedures.stream().flatMap(p -> p.results.stream()).toList();
    // Pressure depends on the temperature's code too, but that one is the temperature's own.
    results.stream()
        .filter(other -> !other.unit.isEmpty() && !other.unit.equals(result.unit))
        .forEach(this::giveUpFieldOf);
    spare.addAll(own);
    bits.map.equations.forEach(this::giveUpFieldOf);
    results.forEach(this::giveUpFieldOf);
    spare.removeAll(own);
  }

  private void giveUpFieldOf(Quantity other) {
    List<Value> fields = measured(other);
    if (fields.size() == 1 && own.size() > 1) {
      own.removeAll(fields);
    }
  }

  /** Returns the fields of a result or an equation that hardware changes. */
  static List<Value> measured(Quantity result) {
    return Arrays.stream(Objects.requireNonNull(result.formula).sample().values)
        .filter(Value::changedByHardware)
        .toList();
  }

  /** Returns the procedure that gives it, if one does. */
  @Nullable Procedure procedure() {
    return procedure;
  }

  /** Returns how many measured fields it depends on. */
  long sources() {
    return Arrays.stream(needs.values).filter(Value::changedByHardware).count();
  }

  /** Returns whether a program can write it, as it can a clock's time. */
  boolean isWritable() {
    return Collections.max(own, Comparator.comparingInt(field -> field.width)).writable;
  }

  boolean owns(Slice[] slices) {
    return own.stream().anyMatch(field -> field.overlaps(slices));
  }

  boolean sharesFieldWith(Reading other) {
    return own.stream().anyMatch(field -> other.owns(field.slices));
  }

  /** Stops using the spare fields that have some bits. */
  void leaveAlone(Slice[] slices) {
    spare.removeIf(field -> field.overlaps(slices));
  }

  /** Refuses a reading that no codes can give, whatever the chip's settings. */
  void requireSettable(String name) {
    Arrays.stream(needs.parameters).forEach(bits::parameter);
    if (own.isEmpty()) {
      throw new IllegalArgumentException(name + " depends on nothing that the chip measures");
    }
  }

  /** Returns whether it has no value because it needs an argument that the chip never gets. */
  boolean lacksArgument() {
    try {
      return arguments().anyMatch(Double::isNaN) && Double.isNaN(quantity.getAsDouble());
    } catch (IllegalArgumentException notANumber) {
      return true;
    }
  }

  /**
   * Chooses its codes, unless nothing has changed since it last did. Returns false if the search
   * failed, which leaves the best codes that it found.
   *
   * @param taken tells the fields that give other readings
   */
  boolean update(Predicate<Value> taken) {
    if (Arrays.equals(chosenFor, dependencies())) {
      return true;
    }
    boolean found = new CodeSearch(bits, quantity, wanted, own).run();
    List<Value> all = Stream.concat(own.stream(), spare.stream().filter(taken.negate())).toList();
    if (all.size() > own.size()) {
      CodeSearch wider = new CodeSearch(bits, quantity, wanted, all);
      found = wider.isSettled() || wider.run();
    }
    chosenFor = dependencies();
    return found;
  }

  private double[] dependencies() {
    return Stream.of(
            Arrays.stream(needs.values).mapToDouble(value -> (double) bits.code(value)),
            Arrays.stream(needs.parameters).mapToDouble(bits::parameter),
            arguments())
        .flatMapToDouble(numbers -> numbers)
        .toArray();
  }

  private DoubleStream arguments() {
    int count = procedure != null && needs.usesArguments ? procedure.arguments.size() : 0;
    return IntStream.range(0, count).mapToDouble(inputs::argument);
  }
}
