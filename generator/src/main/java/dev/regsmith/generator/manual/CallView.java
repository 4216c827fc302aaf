package dev.regsmith.generator.manual;

import static dev.regsmith.generator.json.Json.object;

import dev.regsmith.generator.diff.StepDetails;
import dev.regsmith.generator.formula.Input;
import dev.regsmith.generator.model.Bounds;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.CommandSettings;
import dev.regsmith.generator.model.Heading;
import dev.regsmith.generator.model.Procedure;
import dev.regsmith.generator.model.Step;
import dev.regsmith.runtime.engine.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Procedures and the fine print of commands, as the templates see them. */
final class CallView {
  private CallView() {}

  static List<String> notes(ChipMap map, Command command) {
    List<String> notes = new ArrayList<>();
    if (command.takes() != null) {
      notes.add(
          "It takes up to "
              + command.takes().text()
              + (command.typically() == null ? "" : ", typically " + command.typically().text())
              + (command.result() == null ? "." : "; a plain read then fetches its result."));
    }
    if (command.resets()) {
      notes.add("It resets the chip.");
    }
    notes.addAll(CommandSettings.sentences(map, command));
    if (map.chip().bus().checksum() != null && !command.checked()) {
      notes.add("It goes without the checksum.");
    }
    if (command.unacknowledged()) {
      notes.add("The chip obeys it without acknowledging.");
    }
    if (command.duplex()) {
      notes.add("Its result comes back during the clocks that send it.");
    }
    return notes;
  }

  static Map<String, @Nullable Object> procedure(ChipPage chapter, Procedure procedure) {
    Map<Integer, Object> steps = new TreeMap<>();
    procedure.steps().forEach(step -> steps.putIfAbsent(step.label().number(), step(step)));
    List<String> accessors = chapter.java.calls.results(procedure);
    return SharedTexts.about(
        procedure.head(),
        "anchor",
        Links.anchor(procedure.name()),
        "calls",
        chapter.java.of(procedure).stream().map(line -> Map.of("java", line)).toList(),
        "inputs",
        procedure.arguments().stream().map(argument -> argument(chapter, argument)).toList(),
        "steps",
        List.copyOf(steps.values()),
        "results",
        IntStream.range(0, accessors.size())
            .mapToObj(i -> result(chapter, procedure.results().get(i), accessors.get(i)))
            .toList());
  }

  private static Object step(Step step) {
    String called =
        step instanceof Step.Send send
            ? send.command().name()
            : step instanceof Step.Call call ? call.procedure() : "";
    return object(
        "text", step.label().text(),
        "details", StepDetails.of(step),
        "target", Links.anchor(called),
        "summary", step.label().summary());
  }

  private static Object argument(ChipPage chapter, Procedure.Argument argument) {
    String range =
        switch (argument.form()) {
          case CODE -> "";
          case WHOLE -> SharedTexts.numbers(Objects.requireNonNull(argument.codes()));
          case QUANTITY ->
              argument.bounds().equals(Bounds.NONE) && !argument.unit().symbol().isEmpty()
                  ? "in " + argument.unit().symbol()
                  : argument.bounds().describe(argument.unit());
          case BYTES ->
              argument.length().isPresent() ? argument.length().getAsInt() + " bytes" : "bytes";
        };
    return row(
        chapter, argument.head(), argument.like(), "range", range, "standard", standard(argument));
  }

  private static String standard(Procedure.Argument argument) {
    if (argument.defaultValue().isEmpty()) {
      return "";
    }
    double value = argument.defaultValue().getAsDouble();
    return Optional.ofNullable(argument.like())
        .filter(like -> argument.form() == Procedure.Form.CODE)
        .flatMap(like -> like.value().encoding().entry((long) value))
        .map(ValueView::label)
        .orElse(
            argument.codes() == null
                ? Require.format(value, argument.unit().symbol())
                : Long.toString((long) value));
  }

  private static Object result(ChipPage chapter, Procedure.Result result, String accessor) {
    List<Input> inputs = result.formula().expr().inputs();
    Heading head = result.head();
    boolean equation = inputs.size() == 1 && inputs.get(0).kind() == Input.Kind.EQUATION;
    Map<String, @Nullable Object> row =
        row(
            chapter,
            head,
            result.like(),
            "formula",
            result.formula().text(),
            "unit",
            result.unit().symbol(),
            "accessor",
            accessor);
    if (equation) {
      row.put("target", chapter.anchor(inputs.get(0), ""));
      if (head.summary().isEmpty()) {
        row.put(
            "summary", chapter.chip.equation(inputs.get(0).name()).orElseThrow().head().summary());
      }
    }
    return row;
  }

  /** What has no summary of its own takes that of the value which it is like. */
  private static Map<String, @Nullable Object> row(
      ChipPage chapter, Heading head, @Nullable Item like, Object... keysAndValues) {
    Map<String, @Nullable Object> row = SharedTexts.about(head, keysAndValues);
    row.put("like", like == null ? "" : like.path());
    row.put("target", like == null ? "" : chapter.slot(like.value()).anchor());
    if (like != null && head.summary().isEmpty()) {
      row.put("summary", like.value().head().summary());
    }
    return row;
  }
}
