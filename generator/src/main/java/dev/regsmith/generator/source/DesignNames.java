package dev.regsmith.generator.source;

import dev.regsmith.generator.formula.Input;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Equation;
import dev.regsmith.generator.model.Formula;
import dev.regsmith.generator.model.Parameter;
import dev.regsmith.generator.model.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Java names of a chip's board parameters and equations. */
final class DesignNames {
  private final Map<String, String> methods = new HashMap<>();
  private final Map<Input, String> setters = new LinkedHashMap<>();

  DesignNames(ChipMap map) {
    Identifiers names = new Identifiers();
    List<Equation> equations = map.chip().equations();
    equations.forEach(e -> methods.put(e.head().name(), names.take(variable(e.input()))));
    for (Equation equation : equations) {
      String purpose = "For" + Identifiers.pascal(equation.head().name());
      for (Input input : equation.formula().expr().inputs()) {
        methods.put(key("solve", equation, input), names.take(variable(input) + purpose));
        if (input.unit().isResistance()) {
          methods.put(
              key("pick", equation, input),
              names.take(Identifiers.camel(input.shortName()) + purpose));
        }
      }
    }
    Set<Input> needed = new HashSet<>();
    if (!map.chip().parameters().isEmpty()) {
      for (ChipMap.Item item : map.distinctItems()) {
        collect(map.chip(), item.value().encoding().formula(), needed);
      }
    }
    Identifiers builder = new Identifiers("address", "build", "bus", "cached", "clock", "engine");
    for (Parameter parameter : map.chip().parameters()) {
      if (needed.contains(parameter.input())) {
        setters.put(parameter.input(), builder.take(variable(parameter.input())));
      }
    }
  }

  private static void collect(Chip chip, @Nullable Formula formula, Set<Input> needed) {
    for (Input input : formula == null ? List.<Input>of() : formula.expr().inputs()) {
      if (needed.add(input) && input.kind() == Input.Kind.EQUATION) {
        collect(chip, chip.equation(input.name()).orElseThrow().formula(), needed);
      }
    }
  }

  /** Returns the parameters that some scale needs, each with its method on the driver's builder. */
  Map<Input, String> board() {
    return setters;
  }

  String forward(Input equation) {
    return Objects.requireNonNull(methods.get(equation.name()));
  }

  String solved(Equation equation, Input input) {
    return Objects.requireNonNull(methods.get(key("solve", equation, input)));
  }

  String picker(Equation equation, Input input) {
    return Objects.requireNonNull(methods.get(key("pick", equation, input)));
  }

  private static String key(String purpose, Equation equation, Input input) {
    return String.join("\n", purpose, equation.head().name(), input.kind().name(), input.name());
  }

  /** Returns the name of a variable that holds an input in its unit: {@code rIsetKiloohms}. */
  static String variable(Input input) {
    String name = Words.of(input.shortName()).words().isEmpty() ? input.name() : input.shortName();
    return Identifiers.camel(name) + input.unit().word();
  }

  /** Names the variables of one method, clear of the names that emitted methods use themselves. */
  static Map<Input, String> variables(List<Input> inputs) {
    Identifiers names =
        new Identifiers(
            "candidate", "code", "engine", "field", "quantity", "series", "solution", "windows");
    Map<Input, String> variables = new LinkedHashMap<>();
    for (Input input : inputs) {
      if (!input.equals(Input.CODE)) {
        variables.put(input, names.take(variable(input)));
      }
    }
    return variables;
  }
}
