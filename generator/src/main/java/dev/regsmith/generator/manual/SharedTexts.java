package dev.regsmith.generator.manual;

import static dev.regsmith.generator.json.Json.object;

import dev.regsmith.generator.formula.Unit;
import dev.regsmith.generator.model.Access;
import dev.regsmith.generator.model.Example;
import dev.regsmith.generator.model.Heading;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers and headings in the forms that several views show. */
final class SharedTexts {
  private SharedTexts() {}

  /** Returns a view that starts with a heading's name, summary and paragraphs. */
  static Map<String, @Nullable Object> about(Heading head, @Nullable Object... keysAndValues) {
    List<String> paragraphs =
        head.description().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    Map<String, @Nullable Object> view =
        object("name", head.name(), "summary", head.summary(), "paragraphs", paragraphs);
    view.putAll(object(keysAndValues));
    return view;
  }

  static String access(Access access) {
    return access == Access.RW ? "R/W" : access == Access.RO ? "R" : "W";
  }

  static List<String> examples(List<Example> examples, Unit unit) {
    return examples.stream()
        .map(e -> (e.text() + " gives " + unit.format(e.gives())).strip())
        .toList();
  }
}
