package dev.regsmith.generator.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.regsmith.generator.Generated;
import dev.regsmith.generator.Specs;
import dev.regsmith.generator.formula.Expr;
import dev.regsmith.generator.formula.Input;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Equation;
import dev.regsmith.runtime.engine.Require;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random formulas, many to a spec so that javac runs seldom. */
class FormulaAgreementTest {
  private static final int EQUATIONS = 80;
  private static final Map<String, String> VARIABLES =
      Map.of("P", "p", "U", "uMillivolts", "R", "rKiloohms");

  @Property(seed = "20261220", tries = 4, shrinking = ShrinkingMode.OFF)
  void generatedJavaAgreesWithTheEvaluatorAndSolvesBack(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    StringBuilder spec =
        new StringBuilder(
            "format: 1\nchip: F\nregisters: {}\nparameters: {P: {}, U: {unit: mV}, R: {unit: kΩ}}\nequations:\n");
    for (int i = 0; i < EQUATIONS; i++) {
      spec.append("  E%d: {formula: \"%s * 2 mA\", unit: µA}\n".formatted(i, number(random, 3)));
    }
    ChipMap map = Specs.map(spec.toString());
    Class<?> equations = Generated.of(List.of(map)).loadClass("chips.f.FEquations");

    int solved = 0;
    for (Equation equation : map.chip().equations()) {
      List<Input> inputs = equation.formula().expr().inputs();
      List<Double> arguments = inputs.stream().map(input -> 0.5 + 3 * random.nextDouble()).toList();
      ToDoubleFunction<Input> values = i -> i.unit().toBase(arguments.get(inputs.indexOf(i)));
      Expr formula = equation.formula().expr();
      double expected =
          comparesNaN(formula, values)
              ? Double.NaN
              : equation.unit().fromBase(formula.evaluate(values));
      String name = equation.head().name();
      Double actual = call(equations, name.toLowerCase(Locale.ROOT) + "Microamps", arguments);
      assertThat(actual)
          .as(equation.formula().text())
          .isEqualTo(Double.isFinite(expected) ? (Double) Require.tidy(expected) : null);
      for (int i = 0; actual != null && i < inputs.size(); i++) {
        if (equation.solvedFor(inputs.get(i)).isPresent()
            && sensitive(equations, name, arguments, i, actual)) {
          List<Double> known = new ArrayList<>(arguments);
          double unknown = known.remove(i);
          known.add(0, actual);
          Double solution =
              call(equations, VARIABLES.get(inputs.get(i).name()) + "For" + name, known);
          assertThat(solution).as(equation.formula().text()).isCloseTo(unknown, within(1e-6));
          solved++;
        }
      }
    }
    assertThat(solved).isGreaterThan(EQUATIONS / 8);
  }

  /** An input that is multiplied by zero cannot be found again. */
  private static boolean sensitive(
      Class<?> equations, String name, List<Double> arguments, int i, double result)
      throws Exception {
    List<Double> moved = new ArrayList<>(arguments);
    moved.set(i, moved.get(i) * 1.01);
    Double other = call(equations, name.toLowerCase(Locale.ROOT) + "Microamps", moved);
    return other != null && Math.abs(other - result) > 1e-7 * Math.abs(result);
  }

  private static String number(Random random, int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return List.of("P", "(U / 2 mV)", "(R / 1500 ohm)", "7", "0.25", "30 %")
          .get(random.nextInt(6));
    }
    String a = number(random, depth - 1);
    String b = number(random, depth - 1);
    return switch (random.nextInt(12)) {
      case 0, 1 -> "(" + a + " + " + b + ")";
      case 2 -> "(" + a + " - " + b + ")";
      case 3, 4 -> a + " * " + b;
      case 5 -> a + " / " + b;
      case 6 -> "-" + a;
      case 7 -> "sqrt(" + a + ")";
      case 8 ->
          "(" + number(random, 0) + ")^" + List.of("2", "3", "0.5", "-1").get(random.nextInt(4));
      case 9 -> List.of("min(", "max(").get(random.nextInt(2)) + a + ", abs(" + b + "))";
      default -> "if(" + condition(random, depth - 1) + ", " + a + ", " + b + ")";
    };
  }

  private static String condition(Random random, int depth) {
    String test =
        number(random, depth)
            + List.of(" < ", " >= ", " == ", " != ").get(random.nextInt(4))
            + number(random, depth);
    return depth == 0
        ? test
        : List.of("not ", "").get(random.nextInt(2))
            + test
            + List.of(" and ", " or ").get(random.nextInt(2))
            + condition(random, 0);
  }

  /** Returns null where the method refuses. */
  private static Double call(Class<?> owner, String name, List<Double> arguments) throws Exception {
    Method method =
        owner.getMethod(
            name, Collections.nCopies(arguments.size(), double.class).toArray(Class<?>[]::new));
    try {
      return (Double) method.invoke(null, arguments.toArray());
    } catch (InvocationTargetException e) {
      assertThat(e.getCause()).isInstanceOf(IllegalArgumentException.class);
      return null;
    }
  }

  /** Returns whether a comparison that is reached, from left to right, has NaN on one side. */
  private static boolean comparesNaN(Expr expr, ToDoubleFunction<Input> values) {
    if (!(expr instanceof Expr.Operation operation)) {
      return false;
    }
    List<Expr> of = operation.operands();
    boolean first = of.get(0).evaluate(values) != 0;
    List<Expr> reached =
        switch (operation.operator()) {
          case IF -> List.of(of.get(0), of.get(first ? 1 : 2));
          case AND -> first ? of : of.subList(0, 1);
          case OR -> first ? of.subList(0, 1) : of;
          default -> of;
        };
    return reached.stream()
        .anyMatch(
            operand ->
                comparesNaN(operand, values)
                    || (operation.operator().compares() && Double.isNaN(operand.evaluate(values))));
  }
}
