package dev.regsmith.generator.model;

import dev.regsmith.generator.formula.Expr;
import dev.regsmith.generator.formula.Input;
import dev.regsmith.generator.formula.Solver;
import dev.regsmith.generator.formula.Unit;
import java.util.List;
import java.util.Optional;

/** A design equation from the datasheet. */
public record Equation(
    Heading head, Formula formula, Unit unit, Bounds bounds, List<Example> examples) {

  public Input input() {
    return new Input(Input.Kind.EQUATION, head.name(), false, unit);
  }

  /** Returns the formula for one of its inputs, in terms of the others and of its own value. */
  public Optional<Expr> solvedFor(Input unknown) {
    return Solver.isolate(formula.expr(), unknown, new Expr.Variable(input()));
  }
}
