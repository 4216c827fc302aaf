package dev.regsmith.generator.json;

import static dev.regsmith.generator.json.Json.object;

import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.Procedure;
import dev.regsmith.generator.model.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A procedure with its arguments, steps and results, for {@link Export}. */
final class ProcedureExport {
  private ProcedureExport() {}

  static Object of(Procedure procedure) {
    return object(
        "name", procedure.name(),
        "arguments", procedure.arguments().stream().map(ProcedureExport::argument).toList(),
        "steps", procedure.steps().stream().map(ProcedureExport::step).toList(),
        "results", procedure.results().stream().map(ProcedureExport::result).toList(),
        "summary", procedure.head().summary(),
        "description", procedure.head().description());
  }

  private static Object argument(Procedure.Argument argument) {
    Map<String, @Nullable Object> json =
        DesignExport.quantity(argument.head(), argument.unit(), argument.bounds());
    double standard = argument.defaultValue().orElse(Double.NaN);
    json.putAll(
        object(
            "type", type(argument.form()),
            "like", Optional.ofNullable(argument.like()).map(Item::path),
            "range", Export.runs(argument.codes()),
            "length", argument.length(),
            "default",
                argument.form() == Procedure.Form.QUANTITY
                    ? DesignExport.si(standard, argument.unit())
                    : standard));
    return json;
  }

  private static Object result(Procedure.Result result) {
    return object(
        "name", result.name(),
        "type", type(result.form()),
        "like", Optional.ofNullable(result.like()).map(Item::path),
        "unit", result.unit().symbol(),
        "formula", result.formula().text(),
        "summary", result.head().summary());
  }

  private static String type(Procedure.Form form) {
    return form.name().toLowerCase(Locale.ROOT);
  }

  private static Object step(Step step) {
    Step.Label label = step.label();
    Map<String, @Nullable Object> json =
        object(
            "number",
            label.number(),
            "text",
            label.text(),
            "summary",
            label.summary(),
            "finally",
            label.cleansUp());
    json.putAll(action(step));
    return json;
  }

  private static Map<String, @Nullable Object> action(Step step) {
    if (step instanceof Step.Write write) {
      return object(
          "action", write.ensure() ? "ensure" : "set", "values", values(write.assignments()));
    } else if (step instanceof Step.Fill fill) {
      return object("action", "set", "values", Map.of(fill.fifo().path(), fill.argument()));
    } else if (step instanceof Step.Send send) {
      return object(
          "action", "send", "command", send.command().name(), "values", values(send.assignments()));
    } else if (step instanceof Step.Wait wait) {
      return object("action", "wait", "time", Export.time(wait.time()));
    } else if (step instanceof Step.Until until) {
      return object(
          "action", "until",
          "condition", until.condition().text(),
          "timeout", Export.time(until.timeout()),
          "every", Export.time(until.every()));
    } else if (step instanceof Step.Demand demand) {
      return object("action", "require", "condition", demand.condition().text());
    }
    Step.Call call = (Step.Call) step;
    Map<String, String> passed = new TreeMap<>();
    call.passed().forEach((name, value) -> passed.put(name, value.text()));
    return object("action", "call", "procedure", call.procedure(), "values", passed);
  }

  private static Object values(List<Step.Assignment> assignments) {
    Map<String, String> values = new LinkedHashMap<>();
    assignments.forEach(each -> values.put(each.target().path(), each.value().text()));
    return values;
  }
}
