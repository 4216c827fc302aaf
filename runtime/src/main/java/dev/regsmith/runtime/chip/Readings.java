package dev.regsmith.runtime.chip;

import dev.regsmith.runtime.map.Quantity;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * The quantities that a test has put before a simulated sensor. Each is kept true, as nearly as the
 * chip's codes allow, through changes of its range, its calibration and the other quantities.
 */
public final class Readings {
  private final ChipBits bits;
  private final Selections selections;

  /** The one that was set last comes first. */
  private final List<Reading> readings = new ArrayList<>();

  Readings(ChipBits bits, Selections selections) {
    this.bits = bits;
    this.selections = selections;
  }

  /**
   * Sets a result or an equation, and the results of procedures and commands that have its name and
   * unit: they are other ways to take the same reading. An answer that echoes a setting is not.
   */
  public void setEverywhere(Quantity quantity, double amount) {
    List<Reading> ways = new ArrayList<>(List.of(new Reading(bits, quantity, amount)));
    bits.map.procedures.stream()
        .flatMap(procedure -> procedure.results.stream())
        .filter(r -> r != quantity && r.name.equals(quantity.name) && r.unit.equals(quantity.unit))
        .filter(r -> !Reading.measured(r).isEmpty())
        .forEach(result -> ways.add(new Reading(bits, result, amount)));
    List<Register> echoes =
        bits.map.commands.stream().flatMap(c -> Arrays.stream(c.arguments.alsoWritten)).toList();
    bits.map.commands.stream()
        .filter(command -> !echoes.contains(command.result))
        .flatMap(command -> command.result.fields.stream())
        .filter(field -> field.name.endsWith("." + quantity.name))
        .filter(field -> field.scaling != null && field.scaling.quantity.unit.equals(quantity.unit))
        .forEach(field -> ways.add(new Reading(bits, field, amount)));
    add(quantity, amount, ways);
  }

  /** Sets a scaled value. */
  public void set(Value value, double amount) {
    Quantity quantity = Objects.requireNonNull(value.scaling).quantity;
    add(quantity, amount, List.of(new Reading(bits, value, amount)));
  }

  private void add(Quantity quantity, double amount, List<Reading> ways) {
    ways.forEach(way -> way.requireSettable(quantity.name));
    Runnable undo = bits.checkpoint();
    Reading named = ways.get(0);
    List<Reading> kept = readings.stream().filter(old -> !isReplaced(old, ways)).toList();
    boolean found = named.update(field -> isTaken(field, kept));
    if (!found || named.lacksArgument()) {
      undo.run();
      throw new IllegalArgumentException(
          "The simulator cannot make "
              + quantity.name
              + " read "
              + Quantity.format(amount, quantity.unit)
              + (found
                  ? ", because it depends on an argument that is not written to a field."
                  : ", because it found no codes that come within one step of that.")
              + " Set the fields with preset.");
    }
    readings.retainAll(kept);
    readings.addAll(0, ways);
    update();
    // What a program can write, such as a clock's time, is set once and then left to it.
    readings.removeIf(Reading::isWritable);
  }

  /** A new reading takes the fields of an old one, unless the program chooses between the two. */
  private boolean isReplaced(Reading old, List<Reading> ways) {
    List<Reading> sharing = ways.stream().filter(old::sharesFieldWith).toList();
    return !sharing.isEmpty()
        && (sharing.stream().anyMatch(way -> selections.areAlike(way.procedure(), old.procedure()))
            || sharing.stream()
                .noneMatch(way -> selections.areRivals(way.procedure(), old.procedure())));
  }

  private static boolean isTaken(Value field, List<Reading> some) {
    return some.stream().anyMatch(reading -> reading.owns(field.slices));
  }

  /** Lets go of the quantities whose bits a test has set directly. */
  void drop(Slice[] slices) {
    readings.removeIf(reading -> reading.owns(slices));
    readings.forEach(reading -> reading.leaveAlone(slices));
  }

  /** Gives each field to one of the readings that want it, and brings their codes up to date. */
  void update() {
    if (readings.isEmpty()) {
      return;
    }
    List<Reading> ranked = new ArrayList<>(readings);
    ranked.sort(Comparator.comparingInt(this::rank));
    List<Reading> shown = new ArrayList<>();
    for (Reading reading : ranked) {
      if (shown.stream().noneMatch(reading::sharesFieldWith)) {
        shown.add(reading);
      }
    }
    // Those that depend on fewer measured fields come first, since the others may build on them.
    shown.sort(Comparator.comparingLong(Reading::sources));
    shown.forEach(reading -> reading.update(field -> isTaken(field, shown)));
  }

  /** Returns -1 if the program has chosen a reading, 1 if it has chosen a rival, and else 0. */
  private int rank(Reading reading) {
    int rank = 0;
    for (Reading other : readings) {
      if (other != reading && other.sharesFieldWith(reading)) {
        if (selections.prevails(other.procedure(), reading.procedure())) {
          return 1;
        } else if (selections.prevails(reading.procedure(), other.procedure())) {
          rank = -1;
        }
      }
    }
    return rank;
  }
}
