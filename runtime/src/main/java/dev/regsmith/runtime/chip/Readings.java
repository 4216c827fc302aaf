package dev.regsmith.runtime.chip;

import dev.regsmith.runtime.map.Formula;
import dev.regsmith.runtime.map.Quantity;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.Sample;
import dev.regsmith.runtime.map.Scaling;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The quantities that a test has put before a simulated sensor. Each is kept true, as nearly as the
 * chip's codes allow, through changes of its range, its calibration and the other quantities.
 */
public final class Readings {
  /** Up to this width every code is tried; beyond it, ever finer grids of {@link #GRID} codes. */
  private static final int WIDEST_TRIED = 16;

  private static final int GRID = 1024;

  /** The most fields that are chosen together. */
  private static final int MOST_FIELDS = 4;

  private static final class Reading {
    final DoubleSupplier quantity;
    final double wanted;

    /** The fields that are set to bring it about, and how many measured fields it depends on. */
    final List<Value> measured;

    final int sources;

    /** What it came to when its code was last chosen. */
    double achieved = Double.NaN;

    Reading(DoubleSupplier quantity, double wanted, List<Value> measured, int sources) {
      this.quantity = quantity;
      this.wanted = wanted;
      this.measured = measured;
      this.sources = sources;
    }
  }

  private final ChipBits bits;

  /** Those that depend on fewer measured fields come first, since the others may build on them. */
  private final List<Reading> readings = new ArrayList<>();

  Readings(ChipBits bits) {
    this.bits = bits;
  }

  /**
   * Sets a result or an equation, and the results of procedures and commands that have its name and
   * unit: they are other ways to take the same reading. An answer that echoes a setting is not.
   */
  public void setEverywhere(Quantity quantity, double amount) {
    List<Register> echoes =
        bits.map.commands.stream().flatMap(c -> Arrays.stream(c.arguments.alsoWritten)).toList();
    bits.map.commands.stream()
        .filter(command -> !echoes.contains(command.result))
        .flatMap(command -> command.result.fields.stream())
        .filter(field -> field.name.endsWith("." + quantity.name))
        .filter(field -> field.scaling != null && field.scaling.quantity.unit.equals(quantity.unit))
        .forEach(field -> set(field, amount));
    bits.map.procedures.stream()
        .flatMap(procedure -> procedure.results.stream())
        .filter(r -> r != quantity && r.name.equals(quantity.name) && r.unit.equals(quantity.unit))
        .filter(r -> !measured(Objects.requireNonNull(r.formula).sample()).isEmpty())
        .forEach(result -> set(result, amount));
    set(quantity, amount);
  }

  private void set(Quantity quantity, double amount) {
    Formula formula = Objects.requireNonNull(quantity.formula);
    List<Value> sources = measured(formula.sample());
    // Pressure depends on the temperature's code too, but that one is the temperature's own.
    List<Value> own = new ArrayList<>(sources);
    own.removeIf(bits::lacks);
    Stream.concat(
            bits.map.equations.stream(),
            bits.map.procedures.stream().flatMap(p -> p.results.stream()))
        .map(other -> measured(Objects.requireNonNull(other.formula).sample()))
        .filter(others -> others.size() == 1 && own.size() > 1)
        .forEach(own::removeAll);
    if (own.isEmpty()) {
      throw new IllegalArgumentException(
          quantity.name + " depends on nothing that the chip measures");
    }
    List<Value> measured =
        own.stream()
            .sorted(Comparator.comparingInt(value -> -value.width))
            .limit(MOST_FIELDS)
            .toList();
    add(
        formula.sample(),
        new Reading(() -> formula.evaluate(bits), quantity.toSi(amount), measured, sources.size()));
  }

  /** Sets a scaled value. */
  public void set(Value value, double amount) {
    Scaling scaling = Objects.requireNonNull(value.scaling);
    Sample needs = Sample.of(List.of(value), Stream.ofNullable(scaling.quantity.formula).toList());
    add(
        needs,
        new Reading(
            () -> scaling.of(value.code(bits, -1L), bits),
            scaling.quantity.toSi(amount),
            List.of(value),
            measured(needs).size()));
  }

  private static List<Value> measured(Sample sample) {
    return Arrays.stream(sample.values).filter(Value::changedByHardware).toList();
  }

  private void add(Sample needs, Reading reading) {
    Arrays.stream(needs.parameters).forEach(bits::parameter);
    reading.measured.forEach(value -> drop(value.slices));
    readings.add(reading);
    readings.sort(Comparator.comparingInt(r -> r.sources));
    update();
    // What a program can write, such as a clock's time, is set once and then left to it.
    readings.removeIf(r -> r.measured.get(0).writable);
  }

  /** Lets go of the quantities whose bits a test has set directly. */
  void drop(Slice[] slices) {
    readings.removeIf(
        reading -> reading.measured.stream().anyMatch(value -> value.overlaps(slices)));
  }

  void update() {
    for (Reading reading : readings) {
      if (evaluate(reading) != reading.achieved) {
        List<Value> fields = new ArrayList<>(reading.measured);
        fields.sort(Comparator.comparingDouble(value -> -weight(reading, value)));
        choose(reading, fields);
        reading.achieved = evaluate(reading);
      }
    }
  }

  /** Returns how far the lowest bit of a field moves a quantity. */
  private double weight(Reading reading, Value value) {
    long code = value.code(bits, -1L);
    double before = evaluate(reading);
    bits.set(value, code ^ 1);
    double moved = Math.abs(evaluate(reading) - before);
    bits.set(value, code);
    return moved;
  }

  /**
   * Sets some fields, the weightiest first. One that is a step off may leave the others more room.
   */
  private void choose(Reading reading, List<Value> fields) {
    Value first = fields.get(0);
    long[] before = codes(fields);
    long nearest = nearest(reading, first);
    bits.set(first, nearest);
    if (fields.size() == 1) {
      return;
    }
    long[] best = codes(fields);
    double bestError = Double.POSITIVE_INFINITY;
    for (long code :
        LongStream.of(before[0], nearest, nearest - 1, nearest + 1).distinct().toArray()) {
      setCodes(fields, before);
      bits.set(first, code);
      choose(reading, fields.subList(1, fields.size()));
      if (error(reading) < bestError && first.allows(first.code(bits, -1L))) {
        best = codes(fields);
        bestError = error(reading);
      }
    }
    setCodes(fields, best);
  }

  private long[] codes(List<Value> fields) {
    return fields.stream().mapToLong(value -> value.code(bits, -1L)).toArray();
  }

  private void setCodes(List<Value> fields, long[] codes) {
    for (int i = 0; i < codes.length; i++) {
      bits.set(fields.get(i), codes[i]);
    }
  }

  private static double error(Reading reading) {
    return Math.abs(evaluate(reading) - reading.wanted);
  }

  /** Returns the best code for one field. Of several that are as good, it keeps its own. */
  private long nearest(Reading reading, Value value) {
    long top = Word.ones(Math.min(62, value.width));
    long lowest = value.signed ? ~(top >> 1) : 0;
    long highest = value.signed ? top >> 1 : top;
    long best = value.code(bits, -1L);
    double bestError =
        value.allows(best) && error(reading) >= 0 ? error(reading) : Double.POSITIVE_INFINITY;
    for (long low = lowest, high = highest, step = 0;
        step != 1;
        low = Math.max(lowest, best - step), high = Math.min(highest, best + step)) {
      step = value.width <= WIDEST_TRIED ? 1 : Math.max(1, (high - low) / GRID);
      for (long code = low; code <= high; code += step) {
        bits.set(value, code);
        double error = error(reading);
        if (error < bestError && value.allows(code)) {
          best = code;
          bestError = error;
        }
      }
    }
    return best;
  }

  private static double evaluate(Reading reading) {
    try {
      return reading.quantity.getAsDouble();
    } catch (IllegalArgumentException pastLimit) {
      return Double.NaN;
    }
  }
}
