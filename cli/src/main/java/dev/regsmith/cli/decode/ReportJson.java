package dev.regsmith.cli.decode;

import dev.regsmith.cli.value.Meaning;
import dev.regsmith.generator.formula.Unit;
import dev.regsmith.generator.json.Json;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.model.Field;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A report for programs. Its keys follow those of {@code export}. */
final class ReportJson {
  private ReportJson() {}

  static String of(Report report) {
    return Json.write(
        Json.object(
            "chip", report.image.map.chip().name(),
            "registers", report.image.readings.stream().map(r -> register(report, r)).toList(),
            "composites",
                report.composites().stream()
                    .map(m -> value(report, Json.object("name", m.item().path()), m))
                    .toList(),
            "advice", report.advice(),
            "notes", report.image.notes));
  }

  private static Object register(Report report, Reading reading) {
    Placed placed = reading.placed();
    return Json.object(
        "name", placed.path(),
        "address", placed.address(),
        "width", placed.register().width(),
        "source", reading.way().name().toLowerCase(Locale.ROOT),
        "value", reading.value(),
        "valueMask", reading.known(),
        "fields",
            report.fields(reading).stream().map(item -> field(report, reading, item)).toList());
  }

  private static Object field(Report report, Reading reading, Item item) {
    Field field = (Field) item.value();
    Map<String, @Nullable Object> json =
        Json.object("name", field.name(), "msb", field.msb(), "lsb", field.lsb(), "code", null);
    return report.meaning(reading, item).map(meaning -> value(report, json, meaning)).orElse(json);
  }

  private static Object value(Report report, Map<String, @Nullable Object> json, Meaning meaning) {
    json.put("code", meaning.code());
    json.put("text", meaning.text());
    json.put("enum", meaning.name());
    json.put("value", Unit.tidy(meaning.item().value().encoding().unit().toSi(meaning.quantity())));
    json.put("reserved", meaning.isReserved());
    json.put("fault", Report.isFault(meaning));
    json.put("differsFromReset", report.otherReset(meaning).isPresent());
    meaning.channels().ifPresent(set -> json.put("channels", set.stream().boxed().toList()));
    return json;
  }
}
