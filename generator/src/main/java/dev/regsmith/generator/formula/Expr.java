package dev.regsmith.generator.formula;

import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.runtime.engine.Require;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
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

  /**
   * A list of numbers. It stands only as the second operand of {@link Operator#LOOK_UP}.
   *
   * @param entries in the units of evaluation
   */
  record Table(String name, Location at, Unit unit, List<Double> entries) implements Expr {
    /** The most entries; generated Java has a case for each, wherever the table is used. */
    public static final int MOST_ENTRIES = 256;

    double entry(double index) {
      int position = Require.position(index);
      return position >= 0 && position < entries.size() ? entries.get(position) : Double.NaN;
    }
  }

  record Operation(Operator operator, List<Expr> operands) implements Expr {}

  static Expr of(Operator operator, Expr... operands) {
    return new Operation(operator, List.of(operands));
  }

  static Expr number(double value) {
    return new Constant(value, Require.format(value, ""));
  }

  /** Returns the condition that a value lies between two numbers, both included. */
  static Expr between(Expr value, double min, double max) {
    return of(
        Operator.AND,
        of(Operator.AT_LEAST, value, new Constant(min, Double.toString(min))),
        of(Operator.AT_MOST, value, new Constant(max, Double.toString(max))));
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
    if (operation.operator == Operator.LOOK_UP) {
      return ((Table) operands.get(1)).entry(first);
    }
    double second = operands.size() > 1 ? operands.get(1).evaluate(inputs) : 0;
    return operation.operator.apply(first, second);
  }

  /** Returns this with a formula in the place of each input. */
  default Expr substitute(Function<Input, Expr> replacement) {
    if (this instanceof Operation operation) {
      return new Operation(
          operation.operator,
          operation.operands.stream().map(operand -> operand.substitute(replacement)).toList());
    }
    return this instanceof Variable variable ? replacement.apply(variable.input) : this;
  }

  /** Returns its value, if it has no inputs. */
  default OptionalDouble constant() {
    return mentions().isEmpty()
        ? OptionalDouble.of(evaluate(input -> Double.NaN))
        : OptionalDouble.empty();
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
