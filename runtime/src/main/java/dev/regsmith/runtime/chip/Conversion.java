package dev.regsmith.runtime.chip;

import dev.regsmith.runtime.map.Formula;
import dev.regsmith.runtime.map.Procedure;
import dev.regsmith.runtime.map.Procedure.Action;
import dev.regsmith.runtime.map.Procedure.Assignment;
import dev.regsmith.runtime.map.Procedure.Step;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Sample;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that a chip does by itself, as a procedure shows it: a step starts it, waits follow,
 * and polls tell when it is over.
 */
final class Conversion {
  final Procedure procedure;

  /** The step that starts it; without one it is always going on. */
  final @Nullable Step start;

  final List<Formula> waits = new ArrayList<>();
  final List<Formula> polls = new ArrayList<>();

  /** The registers that hold nothing new until it is over. */
  final List<Register> results = new ArrayList<>();

  private Conversion(Procedure procedure, @Nullable Step start) {
    this.procedure = procedure;
    this.start = start;
  }

  static List<Conversion> all(RegisterMap map) {
    List<Conversion> all = new ArrayList<>();
    for (Procedure procedure : map.procedures) {
      Conversion open = new Conversion(procedure, null);
      for (Step step : procedure.steps.subList(0, procedure.mainSteps())) {
        if (step.action == Action.WAIT) {
          open.waits.add(step.formulas[0]);
        } else if (step.action == Action.UNTIL) {
          open.polls.add(step.formulas[0]);
        } else if (step.action != Action.REQUIRE) {
          all.add(open);
          open = new Conversion(procedure, step.action == Action.FILL ? null : step);
        }
      }
      open.findResults();
      all.add(open);
    }
    all.removeIf(
        c -> c.polls.isEmpty() && (c.waits.isEmpty() || c.results.isEmpty() || c.start == null));
    return all;
  }

  private void findResults() {
    for (Value value : procedure.outcome().values) {
      if (value.changedByHardware()) {
        results.addAll(Arrays.asList(value.readOrder));
      }
    }
    results.removeIf(
        register ->
            isPolled(register)
                || (trigger() != null
                    && Objects.requireNonNull(trigger()).value.register() == register));
  }

  boolean isPolled(Register register) {
    return polls.stream()
        .anyMatch(poll -> Arrays.asList(poll.sample().registers).contains(register));
  }

  /** Returns the assignment whose write starts it, if a write does. */
  @Nullable Assignment trigger() {
    return start == null || start.action == Action.SEND || start.assignments.isEmpty()
        ? null
        : start.assignments.get(start.assignments.size() - 1);
  }

  /**
   * Returns whether a code is the one that starts it. Where the procedure works that out, any is.
   */
  boolean startsOn(long code, Formula.Inputs inputs) {
    Assignment trigger = Objects.requireNonNull(trigger());
    Sample needs = trigger.needs();
    return trigger.quantity
        || needs.usesArguments
        || needs.values.length + needs.parameters.length > 0
        || code == Math.round(trigger.formula.evaluate(inputs));
  }

  /**
   * Returns the chip's state, in which an argument is what the field that it was given to holds.
   */
  Formula.Inputs inputs(ChipBits bits) {
    return new Formula.Inputs() {
      @Override
      public long word(Slice slice) {
        return bits.word(slice);
      }

      @Override
      public long code(Value value) {
        return bits.code(value);
      }

      @Override
      public double parameter(int position) {
        return bits.parameter(position);
      }

      @Override
      public double argument(int position) {
        return procedure.steps.stream()
            .flatMap(step -> step.assignments.stream())
            .filter(assignment -> assignment.formula.loneArgument() == position)
            .mapToDouble(
                a ->
                    a.quantity
                        ? Objects.requireNonNull(a.value.scaling).of(code(a.value), this)
                        : (double) code(a.value))
            .findFirst()
            .orElse(Double.NaN);
      }
    };
  }
}
