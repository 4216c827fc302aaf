package dev.regsmith.generator.json;

import static dev.regsmith.generator.json.Export.text;
import static dev.regsmith.generator.json.Json.object;
import static dev.regsmith.generator.json.Values.quantity;
import static dev.regsmith.generator.json.Values.written;

import dev.regsmith.generator.formula.Expr;
import dev.regsmith.generator.formula.Unit;
import dev.regsmith.generator.json.Annotated.Part;
import dev.regsmith.generator.json.Annotated.Row;
import dev.regsmith.generator.model.Bounds;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.Equation;
import dev.regsmith.generator.model.Heading;
import dev.regsmith.generator.model.Parameter;
import dev.regsmith.generator.model.PinStrap;
import dev.regsmith.generator.prose.ChipProse;
import dev.regsmith.runtime.engine.Require;
import dev.regsmith.runtime.engine.Strap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Board parameters, equations, pin straps, advice, limits and units, for {@link Export}. */
final class DesignExport {
  private DesignExport() {}

  static Part parameter(Parameter parameter) {
    Map<String, @Nullable Object> json =
        bounded(parameter.head(), parameter.unit(), parameter.bounds());
    json.put("default", quantity(parameter.defaultValue().orElse(Double.NaN), parameter.unit()));
    return new Part("parameter", "parameters.", parameter.head().name(), "", json);
  }

  static Part equation(Equation equation) {
    Map<String, @Nullable Object> json =
        bounded(equation.head(), equation.unit(), equation.bounds());
    json.put("formula", equation.formula().text());
    json.put(
        "arguments",
        equation.formula().expr().inputs().stream()
            .map(input -> (input.name() + " " + input.unit().symbol()).strip())
            .toList());
    return new Part("equation", "equations.", equation.head().name(), "", json);
  }

  static Map<String, @Nullable Object> bounded(Heading head, Unit unit, Bounds bounds) {
    return object(
        "name", head.name(),
        "unit", unit.symbol(),
        "min", quantity(bounds.min(), unit),
        "max", quantity(bounds.max(), unit),
        "summary", head.summary());
  }

  static Part strap(PinStrap strap) {
    Unit unit = strap.equation().unit();
    Map<String, @Nullable Object> json =
        object(
            "name", strap.head().name(),
            "equation", strap.equation().head().name(),
            "resistor", strap.resistor().name(),
            "floating", strap.floating() == null ? null : strap.floating().name(),
            "windows", strap.choices().stream().map(choice -> window(choice, unit)).toList(),
            "summary", strap.head().summary());
    return new Part("strap", "straps.", strap.head().name(), "", json);
  }

  private static Row window(PinStrap.Choice choice, Unit unit) {
    Strap.Window window = choice.window();
    String name = choice.head().name();
    Map<String, @Nullable Object> json =
        object(
            "name", name,
            "min", si(window.low(), unit),
            "minIncluded", window.lowIncluded(),
            "max", si(window.high(), unit),
            "maxIncluded", window.highIncluded(),
            "summary", choice.head().summary());
    return new Row(name, "window " + name, ends(window, unit.symbol()), json);
  }

  private static String ends(Strap.Window window, String unit) {
    StringJoiner text = new StringJoiner(", ");
    if (Double.isFinite(window.low())) {
      text.add((window.lowIncluded() ? "min " : "above ") + Require.format(window.low(), unit));
    }
    if (Double.isFinite(window.high())) {
      text.add((window.highIncluded() ? "max " : "below ") + Require.format(window.high(), unit));
    }
    return text.toString();
  }

  /** Returns an amount of a unit in SI. */
  static Object si(double amount, Unit unit) {
    String text = Double.isFinite(amount) ? Require.format(amount, unit.symbol()) : "";
    return written(Unit.tidy(unit.toSi(unit.toBase(amount))), text);
  }

  static Part advice(Chip.Advice advice) {
    return new Part("advice", "advice.", advice.head().name(), "", rule(advice));
  }

  static Part limit(Chip.Advice limit) {
    return new Part("limit", "limits.", limit.head().name(), "", rule(limit));
  }

  private static Map<String, @Nullable Object> rule(Chip.Advice advice) {
    return object(
        "name", advice.head().name(),
        "when", text(advice.when()),
        "expect", advice.expect().text(),
        "summary", advice.head().summary());
  }

  static Part unit(Unit unit) {
    Map<String, @Nullable Object> json =
        object(
            "name", unit.symbol(),
            "factor", unit.factor(),
            "dimension", unit.dimension().toString());
    return new Part("unit", "units.", unit.symbol(), "", json);
  }

  static Part table(Expr.Table table) {
    List<Double> entries = table.entries().stream().map(table.unit()::toSi).toList();
    Map<String, @Nullable Object> json =
        object("name", table.name(), "entries", Values.written(entries, ChipProse.entries(table)));
    return new Part("table", "tables.", table.name(), "", json);
  }
}
