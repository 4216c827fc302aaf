package dev.regsmith.generator.read;

import dev.regsmith.generator.diagnostic.Limit;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.model.Procedure;
import dev.regsmith.generator.model.Procedure.Argument;
import dev.regsmith.generator.model.Step;
import dev.regsmith.generator.syntax.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the procedures: first all their arguments, since a step can call a later one. */
final class ProcedureReader {
  private record Outline(Entries entries, List<Argument> arguments) {}

  private ProcedureReader() {}

  static List<Procedure> read(Entries spec) {
    List<Outline> outlines = spec.each("procedures", Limit.CODES, ProcedureReader::outline);
    Map<String, List<Argument>> callable = new LinkedHashMap<>();
    outlines.forEach(outline -> callable.put(outline.entries.name, outline.arguments));
    return outlines.stream()
        .flatMap(
            outline ->
                spec.context.diagnostics.attempt(() -> procedure(outline, callable)).stream())
        .toList();
  }

  private static Outline outline(Entries entries) {
    List<Argument> arguments =
        entries.each("arguments", Limit.PROCEDURE_VALUES, "like", ArgumentReader::read);
    if (arguments.size() < entries.section("arguments").size()) {
      throw Refusal.alreadyReported();
    }
    return new Outline(entries, arguments);
  }

  private static Procedure procedure(Outline outline, Map<String, List<Argument>> callable) {
    Entries entries = outline.entries;
    Names names = Names.top(entries.context).withArguments(outline.arguments);
    List<Node> main = entries.get("steps", Node::list).orElse(List.of());
    List<Node> listed = new ArrayList<>(main);
    entries.get("finally", Node::list).ifPresent(listed::addAll);
    Limit.STEPS.check(listed.size(), entries.at);
    if (main.isEmpty() && entries.section("gives").size() == 0) {
      throw new Refusal(
          Problem.MISSING_KEY,
          entries.at,
          entries.name + " does nothing",
          "add `steps` or `gives`");
    }
    List<Step> steps = new ArrayList<>();
    boolean complete = true;
    for (int i = 0; i < listed.size(); i++) {
      int number = i + 1;
      Node node = listed.get(i);
      complete &=
          entries
              .context
              .diagnostics
              .attempt(
                  () ->
                      steps.addAll(
                          new StepReader(number, number > main.size(), node, names, callable)
                              .read()))
              .isPresent();
    }
    List<Procedure.Result> results =
        entries.each(
            "gives", Limit.PROCEDURE_VALUES, "formula", result -> ResultReader.read(result, names));
    if (!complete) {
      throw Refusal.alreadyReported();
    }
    return new Procedure(entries.heading(), outline.arguments, steps, results);
  }
}
