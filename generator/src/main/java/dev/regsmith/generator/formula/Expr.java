package dev.regsmith.generator.formula;

import dev.regsmith.runtime.engine.Require;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A formula whose names are resolved and whose dimensions agree. */
public sealed interface Expr {
  /**
   * A number.
   *
   * @param value in the units of evaluation
   * @param text as it should be shown, with its unit
   */
  record Constant(double value, String text) implements Expr {}

  record Variable(Input input) implements Expr {}

  record Operation(Operator operator, List<Expr> operands) implements Expr {}

  static Expr of(Operator operator, Expr... operands) {
    return new Operation(operator, List.of(operands));
  }

  static Expr number(double value) {
    return new Constant(value, Require.format(value, ""));
  }

  /** Returns the value, given each input's value in the units of evaluation. */
  default double evaluate(ToDoubleFunction<Input> inputs) {
    if (this instanceof Constant constant) {
      return constant.value;
    }
    if (this instanceof Variable variable) {
      return inputs.applyAsDouble(variable.input);
    }
    Operation operation = (Operation) this;
    List<Expr> operands = operation.operands;
    double first = operands.get(0).evaluate(inputs);
    if (operation.operator == Operator.IF) {
      return operands.get(first != 0 ? 1 : 2).evaluate(inputs);
    }
    double second = operands.size() > 1 ? operands.get(1).evaluate(inputs) : 0;
    return operation.operator.apply(first, second);
  }

  /** Returns every mention of an input, from left to right. */
  default List<Input> mentions() {
    List<Input> mentions = new ArrayList<>();
    if (this instanceof Variable variable) {
      mentions.add(variable.input);
    } else if (this instanceof Operation operation) {
      for (Expr operand : operation.operands) {
        mentions.addAll(operand.mentions());
      }
    }
    return mentions;
  }

  /** Returns each input once, in the order of first mention. */
  default List<Input> inputs() {
    return List.copyOf(new LinkedHashSet<>(mentions()));
  }
}
