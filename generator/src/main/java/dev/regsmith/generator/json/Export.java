package dev.regsmith.generator.json;

import static dev.regsmith.generator.json.Json.object;

import dev.regsmith.generator.model.Behaviour;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.model.CodeSet;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.CommandSettings;
import dev.regsmith.generator.model.Composite;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Fault;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.model.Formula;
import dev.regsmith.generator.model.Given;
import dev.regsmith.generator.model.Recovery;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.model.Value;
import dev.regsmith.generator.model.Wiring;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
            "chip",
            chip.name(),
            "summary",
            chip.head().summary(),
            "description",
            chip.head().description(),
            "kind",
            chip.kind(),
            "family",
            chip.family() == null ? null : chip.family().value(),
            "datasheet",
            object(
                "vendor",
                datasheet.vendor(),
                "revision",
                datasheet.revision(),
                "date",
                datasheet.date()),
            "sources",
            chip.sources(),
            "addressWidth",
            bus.addressWidth(),
            "autoIncrement",
            bus.autoIncrement(),
            "powerUp",
            bus.powerUp(),
            "i2cAddresses",
            bus.i2c() == null
                ? null
                : bus.i2c().addresses().stream().map(Wiring.Address::value).toList(),
            "bus",
            BusExport.of(bus),
            "registers",
            map.byAddress().stream().map(placed -> register(map, placed)).toList(),
            "composites",
            map.items().stream()
                .filter(item -> item.home() == null)
                .map(item -> composite(map, item))
                .toList(),
            "commands",
            chip.commands().stream().map(command -> command(map, command)).toList(),
            "procedures",
            chip.procedures().stream().map(ProcedureExport::of).toList(),
            "faults",
            Fault.of(map).stream().map(fault -> fault(map, fault)).toList(),
            "parameters",
            chip.parameters().stream().map(DesignExport::parameter).toList(),
            "equations",
            chip.equations().stream().map(DesignExport::equation).toList(),
            "straps",
            chip.straps().stream().map(DesignExport::strap).toList(),
            "advice",
            chip.advice().stream().map(DesignExport::advice).toList(),
            "limits",
            chip.limits().stream().map(DesignExport::advice).toList(),
            "errata",
            chip.errata()));
  }

  private static Object register(ChipMap map, Placed placed) {
    Register register = placed.register();
    return object(
        "name",
        placed.path(),
        "address",
        register.hasAddress() ? placed.address() : null,
        "width",
        register.width(),
        "reset",
        register.resetValue(),
        "resetMask",
        register.resetMask(),
        "access",
        register.access().keyword(),
        "byteOrder",
        byteOrder(register),
        "page",
        register.page() == null ? null : register.page().value(),
        "fifo",
        register.fifo(),
        "when",
        text(register.when()),
        "overlays",
        given(register.overlays()),
        "checksum",
        map.chip().bus().checksum() != null && register.checked(),
        "erase",
        given(register.erase()),
        "simulated",
        register.simulatedValue(),
        "constant",
        !register.named().isEmpty()
            && register.named().stream().allMatch(f -> f.behaviour().constant()),
        "setting",
        !register.named().isEmpty()
            && register.named().stream().allMatch(f -> f.behaviour().setting()),
        "settle",
        register.fields().stream().mapToDouble(f -> f.behaviour().settle()).max().orElse(0),
        "alsoWrites",
        register.alsoWrites().stream()
            .flatMap(name -> map.registersNamed(name.value(), placed.prefix()).stream())
            .map(Placed::path)
            .toList(),
        "summary",
        register.head().summary(),
        "description",
        register.head().description(),
        "fields",
        fields(register));
  }

  private static List<?> fields(Register register) {
    return register.bare() ? List.of() : register.named().stream().map(Export::field).toList();
  }

  private static Object field(Field field) {
    Behaviour does = field.behaviour();
    Map<String, @Nullable Object> json =
        object(
            "name",
            field.name(),
            "msb",
            field.msb(),
            "lsb",
            field.lsb(),
            "access",
            field.access().keyword(),
            "onRead",
            does.readClears() ? "clear" : null,
            "onWrite",
            does.onWrite() == Behaviour.OnWrite.STORES ? null : does.onWrite().keyword(),
            "selfClearing",
            does.selfClearing(),
            "volatile",
            does.isVolatile(),
            "fault",
            does.fault() == Behaviour.FaultKind.NONE
                ? null
                : does.fault().name().toLowerCase(Locale.ROOT),
            "writeWhen",
            text(field.guard()),
            "settle",
            does.settle(),
            "identity",
            does.identity(),
            "constant",
            does.constant(),
            "setting",
            does.setting() || does.lasting() != null,
            "settingCodes",
            runs(does.lasting()),
            "writeLast",
            does.writeLast(),
            "trigger",
            does.trigger(),
            "resets",
            does.resets(),
            "resetCode",
            does.resetCode(),
            "commit",
            given(field.commit()),
            "simulated",
            given(field.simulated()));
    return withMeaning(json, field);
  }

  private static Object composite(ChipMap map, Item item) {
    Composite composite = (Composite) item.value();
    return withMeaning(
        object(
            "name",
            item.path(),
            "width",
            composite.width(),
            "parts",
            map.parts(item).stream().map(Item::path).toList(),
            "commit",
            composite.commit() == null ? null : item.prefix() + composite.commit(),
            "readOrder",
            composite.readOrder().stream().map(name -> item.prefix() + name).toList(),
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
            "signed",
            encoding.signed(),
            "default",
            value.defaultCode(),
            "enum",
            entries.isEmpty() ? null : entries,
            "encoding",
            encoding.coding().keyword(),
            "range",
            runs(encoding.range()),
            "formula",
            encoding.madeUp() ? null : text(encoding.formula()),
            "unit",
            encoding.unit().symbol().isEmpty() ? null : encoding.unit().symbol(),
            "summary",
            value.head().summary(),
            "description",
            value.head().description()));
    return json;
  }

  private static Object command(ChipMap map, Command command) {
    return object(
        "name",
        command.head().name(),
        "code",
        command.code().value(),
        "codeWidth",
        command.codeWidth(),
        "fields",
        command.codeFields() == null ? List.of() : fields(command.codeFields()),
        "arguments",
        payload(command.arguments()),
        "result",
        payload(command.result()),
        "takes",
        time(command.takes()),
        "typically",
        time(command.typically()),
        "resets",
        command.resets(),
        "checksum",
        map.chip().bus().checksum() != null && command.checked(),
        "unacknowledged",
        command.unacknowledged(),
        "duplex",
        command.duplex(),
        "setting",
        CommandSettings.madeBy(map, command),
        "ends",
        Optional.ofNullable(command.ends()).map(Given::value),
        "probe",
        command.probe(),
        "summary",
        command.head().summary(),
        "description",
        command.head().description());
  }

  private static @Nullable Object payload(@Nullable Register payload) {
    return payload == null
        ? null
        : object(
            "width", payload.width(),
            "fields", fields(payload),
            "byteOrder", byteOrder(payload),
            "reset", payload.resetValue(),
            "simulated", payload.simulatedValue(),
            "alsoWrites", payload.alsoWrites().stream().map(Given::value).toList());
  }

  private static Object fault(ChipMap map, Fault fault) {
    Recovery recovery = fault.recovery();
    return object(
        "name", fault.name(),
        "field", fault.field().path(),
        "bit", fault.bit(),
        "channel", fault.channel(),
        "summary", fault.summary(),
        "recovery", recovery == null ? null : recovery(map, recovery, fault.field().prefix()));
  }

  private static Object recovery(ChipMap map, Recovery recovery, String prefix) {
    Given<String> restart = recovery.restart();
    return object(
        "staysOff", recovery.staysOff().keyword(),
        "when", text(recovery.when()),
        "restart", restart == null ? null : map.find(restart.value(), prefix).get(0).path(),
        "readsToClear", recovery.readsToClear());
  }

  private static @Nullable String byteOrder(Register register) {
    return register.width() == 8 ? null : register.littleEndian() ? "little" : "big";
  }

  /** Returns a time's formula, with its seconds if it is a constant. */
  static @Nullable Object time(@Nullable Formula time) {
    return time == null ? null : object("formula", time.text(), "seconds", time.expr().constant());
  }

  static @Nullable String text(@Nullable Formula formula) {
    return formula == null ? null : formula.text();
  }

  static <T> @Nullable T given(@Nullable Given<T> given) {
    return given == null ? null : given.value();
  }

  /** Returns each run of numbers as its first and last. */
  static @Nullable Object runs(@Nullable CodeSet set) {
    return set == null
        ? null
        : set.runs().stream().map(run -> List.of(run.first(), run.last())).toList();
  }
}
