package dev.regsmith.runtime.chip;

import dev.regsmith.runtime.map.Formula;
import dev.regsmith.runtime.map.Procedure;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import java.util.Objects;

/**
 * The chip's state as a procedure's formulas see it. An argument is what the field that it was
 * given to holds, or NaN if the procedure gives it to no field.
 */
final class ProcedureInputs implements Formula.Inputs {
  private final Procedure procedure;
  private final ChipBits bits;

  ProcedureInputs(Procedure procedure, ChipBits bits) {
    this.procedure = procedure;
    this.bits = bits;
  }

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
    for (Procedure.Step step : procedure.steps) {
      for (Procedure.Assignment assignment : step.assignments) {
        if (assignment.formula.loneArgument() == position) {
          long code = code(assignment.value);
          return assignment.quantity
              ? Objects.requireNonNull(assignment.value.scaling).of(code, this)
              : (double) code;
        }
      }
    }
    return Double.NaN;
  }
}
