package dev.regsmith.runtime.chip;

import dev.regsmith.runtime.map.Command;
import dev.regsmith.runtime.map.Procedure;
import dev.regsmith.runtime.map.Quantity;
import dev.regsmith.runtime.map.Sample;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of two procedures the program has followed last, where both take their results from
 * the same field. Procedures differ in the commands that they send and the constants that they set.
 */
final class Selections {
  private sealed interface Choice {}

  private record Sent(Command command) implements Choice {}

  /** A constant that is set: a quantity in SI, or else a code. */
  private record Constant(Value value, boolean quantity, double number) implements Choice {}

  /** The time of a constant that the chip has held since reset. Later times count accesses. */
  private static final long FROM_RESET = 1;

  private final ChipBits bits;
  private final Map<Procedure, Set<Choice>> choices = new HashMap<>();
  private final Set<Constant> constants = new HashSet<>();
  private final Map<Choice, Long> madeAt = new HashMap<>();
  private long now = FROM_RESET;

  Selections(ChipBits bits) {
    this.bits = bits;
    for (Procedure procedure : bits.map.procedures) {
      choices.put(procedure, findChoices(procedure));
    }
  }

  private Set<Choice> findChoices(Procedure procedure) {
    Set<Choice> found = new HashSet<>();
    for (Procedure.Step step : procedure.steps.subList(0, procedure.mainSteps())) {
      if (step.action == Procedure.Action.SEND) {
        found.add(new Sent(bits.map.commands.get(step.target)));
      }
      for (Procedure.Assignment assignment : step.assignments) {
        Sample needs = assignment.needs();
        if (!needs.usesArguments && needs.values.length + needs.parameters.length == 0) {
          Constant constant =
              new Constant(
                  assignment.value, assignment.quantity, assignment.formula.evaluate(bits));
          constants.add(constant);
          found.add(constant);
        }
      }
    }
    return found;
  }

  void sent(Command command) {
    madeAt.put(new Sent(command), ++now);
  }

  void written(ChipWrite write) {
    now++;
    for (Constant constant : constants) {
      for (Slice slice : constant.value.slices) {
        if (slice.register().sharesBitsWith(write.register)
            && (slice.mask() & write.mask[slice.index()]) != 0
            && matches(constant, codeAfter(write, constant.value))) {
          madeAt.put(constant, now);
        }
      }
    }
  }

  private long codeAfter(ChipWrite write, Value value) {
    return value.code(
        slice ->
            slice.register().sharesBitsWith(write.register) ? write.word(slice) : bits.word(slice),
        -1L);
  }

  private boolean matches(Constant constant, long code) {
    return constant.quantity
        ? Quantity.same(
            Objects.requireNonNull(constant.value.scaling).of(code, bits), constant.number)
        : code == Math.round(constant.number);
  }

  void reset() {
    madeAt.clear();
  }

  /** Returns whether two procedures make the same choices. No procedure makes none. */
  boolean areAlike(@Nullable Procedure one, @Nullable Procedure other) {
    return of(one).equals(of(other));
  }

  /** Returns whether each of two procedures makes a choice that the other does not. */
  boolean areRivals(@Nullable Procedure one, @Nullable Procedure other) {
    return !of(one).containsAll(of(other)) && !of(other).containsAll(of(one));
  }

  /** Returns whether the program has made a choice of one procedure after all those of a rival. */
  boolean prevails(@Nullable Procedure one, @Nullable Procedure other) {
    return areRivals(one, other) && latest(of(one), of(other)) > latest(of(other), of(one));
  }

  private Set<Choice> of(@Nullable Procedure procedure) {
    return procedure == null ? Set.of() : choices.getOrDefault(procedure, Set.of());
  }

  private long latest(Set<Choice> some, Set<Choice> except) {
    return some.stream().filter(c -> !except.contains(c)).mapToLong(this::timeOf).max().orElse(0);
  }

  private long timeOf(Choice choice) {
    boolean holds =
        choice instanceof Constant constant && matches(constant, constant.value.code(bits, -1L));
    return madeAt.getOrDefault(choice, holds ? FROM_RESET : 0);
  }
}
