package dev.regsmith.generator.json;

import static dev.regsmith.generator.json.Json.object;

import dev.regsmith.generator.formula.Unit;
import dev.regsmith.generator.model.Behaviour;
import dev.regsmith.generator.model.Bounds;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.Composite;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Equation;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.model.Heading;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.model.Value;
import dev.regsmith.generator.model.Wiring;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The resolved model, for other tools: blocks expanded, sorted by address, quantities in SI. */
public final class Export {
  private Export() {}

  public static String json(ChipMap map) {
    Chip chip = map.chip();
    Wiring bus = chip.bus();
    Chip.Datasheet datasheet = chip.datasheet();
    return Json.write(
        object(
            "chip", chip.name(),
            "summary", chip.head().summary(),
            "description", chip.head().description(),
            "family", chip.family() == null ? null : chip.family().value(),
            "datasheet",
                object(
                    "vendor",
                    datasheet.vendor(),
                    "revision",
                    datasheet.revision(),
                    "date",
                    datasheet.date()),
            "addressWidth", bus.addressWidth(),
            "autoIncrement", bus.autoIncrement(),
            "powerUp", bus.powerUp(),
            "i2cAddresses",
                bus.i2c() == null
                    ? null
                    : bus.i2c().addresses().stream().map(Wiring.Address::value).toList(),
            "registers", map.byAddress().stream().map(Export::register).toList(),
            "composites",
                map.items().stream()
                    .filter(item -> item.home() == null)
                    .map(item -> composite(map, item))
                    .toList(),
            "commands", chip.commands().stream().map(Export::command).toList(),
            "parameters",
                chip.parameters().stream()
                    .map(p -> quantity(p.head(), p.unit(), p.bounds()))
                    .toList(),
            "equations", chip.equations().stream().map(Export::equation).toList(),
            "errata", chip.errata()));
  }

  private static Object register(Placed placed) {
    Register register = placed.register();
    return object(
        "name", placed.path(),
        "address", placed.address(),
        "width", register.width(),
        "reset", register.resetValue(),
        "resetMask", register.resetMask(),
        "access", register.access().keyword(),
        "byteOrder", register.width() == 8 ? null : register.littleEndian() ? "little" : "big",
        "page", register.page() == null ? null : register.page().value(),
        "fifo", register.fifo(),
        "when", register.when() == null ? null : register.when().text(),
        "summary", register.head().summary(),
        "description", register.head().description(),
        "fields", fields(register));
  }

  private static List<?> fields(Register register) {
    return register.bare() ? List.of() : register.named().stream().map(Export::field).toList();
  }

  private static Object field(Field field) {
    Behaviour does = field.behaviour();
    Map<String, @Nullable Object> json =
        object(
            "name", field.name(),
            "msb", field.msb(),
            "lsb", field.lsb(),
            "access", field.access().keyword(),
            "onRead", does.readClears() ? "clear" : null,
            "onWrite", does.onWrite() == Behaviour.OnWrite.STORES ? null : does.onWrite().keyword(),
            "selfClearing", does.selfClearing(),
            "volatile", does.isVolatile(),
            "fault",
                does.fault() == Behaviour.FaultKind.NONE
                    ? null
                    : does.fault().name().toLowerCase(Locale.ROOT),
            "writeWhen", field.guard() == null ? null : field.guard().text(),
            "settle", does.settle());
    return withMeaning(json, field);
  }

  private static Object composite(ChipMap map, Item item) {
    Composite composite = (Composite) item.value();
    return withMeaning(
        object(
            "name", item.path(),
            "width", composite.width(),
            "parts", map.parts(item).stream().map(Item::path).toList(),
            "commit", composite.commit() == null ? null : item.prefix() + composite.commit(),
            "index",
                composite.indices() == null ? null : composite.indices().stream().boxed().toList()),
        composite);
  }

  private static Object withMeaning(Map<String, @Nullable Object> json, Value value) {
    Encoding encoding = value.encoding();
    List<?> entries =
        encoding.entries().stream()
            .sorted(Comparator.comparingLong(Encoding.Entry::code))
            .map(
                e ->
                    object(
                        "code",
                        e.code(),
                        "name",
                        e.name(),
                        "value",
                        encoding.unit().toSi(e.value()),
                        "summary",
                        e.summary()))
            .toList();
    json.putAll(
        object(
            "signed", encoding.signed(),
            "default", value.defaultCode(),
            "enum", entries.isEmpty() ? null : entries,
            "formula", encoding.formula() == null ? null : encoding.formula().text(),
            "unit", encoding.unit().symbol().isEmpty() ? null : encoding.unit().symbol(),
            "summary", value.head().summary(),
            "description", value.head().description()));
    return json;
  }

  private static Object command(Command command) {
    return object(
        "name", command.head().name(),
        "code", command.code().value(),
        "codeWidth", command.codeWidth(),
        "arguments", payload(command.arguments()),
        "result", payload(command.result()));
  }

  private static @Nullable Object payload(@Nullable Register payload) {
    return payload == null ? null : object("width", payload.width(), "fields", fields(payload));
  }

  private static Object equation(Equation equation) {
    Map<String, @Nullable Object> json =
        quantity(equation.head(), equation.unit(), equation.bounds());
    json.put("formula", equation.formula().text());
    return json;
  }

  private static Map<String, @Nullable Object> quantity(Heading head, Unit unit, Bounds bounds) {
    return object(
        "name", head.name(),
        "unit", unit.symbol(),
        "min", unit.toSi(bounds.min()),
        "max", unit.toSi(bounds.max()),
        "summary", head.summary());
  }
}
