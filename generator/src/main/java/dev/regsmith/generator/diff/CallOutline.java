package dev.regsmith.generator.diff;

import dev.regsmith.generator.diff.Difference.Kind;
import dev.regsmith.generator.formula.Unit;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.CommandSettings;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Procedure;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.number.Numbers;
import dev.regsmith.generator.prose.StepProse;
import dev.regsmith.runtime.engine.Require;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists what is compared of commands and procedures. */
final class CallOutline {
  /** Picks the members of a procedure's result, and the simulator's setters for them. */
  private static final Predicate<JavaMember> OF_RESULT =
      member -> member.owner().contains(".") || member.owner().endsWith("Simulator");

  private CallOutline() {}

  /** Returns the key under which a command has one of its layouts. */
  static String role(Command command, Register layout) {
    return layout.equals(command.codeFields())
        ? "fields"
        : layout.access().writable() ? "arguments" : "result";
  }

  static ComparedPart command(ChipMap map, Command command) {
    String code = Numbers.hex(command.code().value());
    Kind side = Kind.BEHAVIOUR;
    ComparedPart part =
        new ComparedPart(Kind.LAYOUT, "command", "", command.name(), code)
            .fact("code", code)
            .fact("code-width", command.codeWidth())
            .fact(
                "data",
                list(command.layouts().stream().map(layout -> role(command, layout))),
                ComparedPart.ANY)
            .fact(
                Kind.API,
                "parameters",
                list(
                    map.sent(command).stream()
                        .map(item -> item.value().name() + " (" + type(item) + ")")),
                ComparedPart.ANY)
            .fact(side, "takes", Outline.text(command.takes()), ComparedPart.HIDDEN)
            .fact(side, "typically", Outline.text(command.typically()), ComparedPart.HIDDEN)
            .fact(side, "resets", command.resets(), ComparedPart.HIDDEN)
            .fact(
                side,
                "setting",
                CommandSettings.madeBy(map, command).orElse(""),
                ComparedPart.HIDDEN)
            .fact(
                side,
                "ends",
                command.ends() == null ? "" : command.ends().value(),
                ComparedPart.HIDDEN)
            .fact(side, "probe", command.probe(), ComparedPart.HIDDEN)
            .fact(Kind.BUS, "checksum", command.checked(), ComparedPart.HIDDEN)
            .fact(Kind.BUS, "unacknowledged", command.unacknowledged(), ComparedPart.HIDDEN)
            .fact(Kind.BUS, "duplex", command.duplex(), ComparedPart.HIDDEN);
    for (Register layout : command.layouts()) {
      ComparedPart data =
          new ComparedPart(Kind.LAYOUT, "data", part.path + ".", role(command, layout), "");
      part.children.add(RegisterOutline.content(data, layout));
    }
    return part;
  }

  static ComparedPart procedure(Procedure procedure) {
    ComparedPart part =
        new ComparedPart(Kind.BEHAVIOUR, "procedure", "", procedure.name(), "")
            .fact(
                Kind.API,
                "arguments",
                list(procedure.arguments().stream().map(CallOutline::argument)),
                OF_RESULT.negate())
            .fact(
                Kind.API,
                "gives",
                list(procedure.results().stream().map(CallOutline::result)),
                procedure.results().isEmpty() ? ComparedPart.ANY : OF_RESULT);
    for (Procedure.Argument argument : procedure.arguments()) {
      String length = argument.length().isEmpty() ? "" : argument.length().getAsInt() + " bytes";
      String range =
          argument.codes() == null
              ? argument.bounds().describe(argument.unit())
              : argument.codes().toString();
      OptionalDouble standard = argument.defaultValue();
      part.children.add(
          new ComparedPart(Kind.API, "argument", part.path + ".arguments.", argument.name(), "")
              .fact("limits", length + range)
              .fact(
                  Kind.DEFAULT,
                  "default",
                  standard.isEmpty()
                      ? ""
                      : Require.format(standard.getAsDouble(), argument.unit().symbol()),
                  ComparedPart.HIDDEN));
    }
    Map<Integer, String> steps = new TreeMap<>();
    procedure
        .steps()
        .forEach(
            step ->
                steps.putIfAbsent(
                    step.label().number(), step.label().text() + StepProse.details(step)));
    steps.forEach((number, text) -> part.fact("step " + number, text));
    for (Procedure.Result result : procedure.results()) {
      part.children.add(
          new ComparedPart(Kind.BEHAVIOUR, "result", part.path + ".gives.", result.name(), "")
              .fact("formula", result.formula().text()));
    }
    return part;
  }

  private static String argument(Procedure.Argument argument) {
    String type = type(argument.form(), argument.like(), argument.unit(), argument.fitsInt());
    return argument.name()
        + " ("
        + (argument.defaultValue().isPresent() ? "optional " : "")
        + type
        + ")";
  }

  private static String result(Procedure.Result result) {
    return result.name()
        + " ("
        + type(result.form(), result.like(), result.unit(), result.fitsInt())
        + ")";
  }

  private static String type(Procedure.Form form, @Nullable Item like, Unit unit, boolean fitsInt) {
    return switch (form) {
      case CODE -> type(Objects.requireNonNull(like));
      case WHOLE -> fitsInt ? "int" : "long";
      case QUANTITY -> unit.symbol().isEmpty() ? "double" : unit.symbol();
      case BYTES -> "bytes";
    };
  }

  private static String type(Item item) {
    Encoding encoding = item.value().encoding();
    String number = encoding.width() <= (encoding.signed() ? 32 : 31) ? "int" : "long";
    return switch (encoding.kind()) {
      case FLAG -> "boolean";
      case ENUM -> "enum " + item.value().name();
      case NUMBER -> encoding.width() > 64 ? "BigInteger" : number;
      case SCALED ->
          encoding.isDecimal()
              ? number
              : type(Procedure.Form.QUANTITY, null, encoding.unit(), false);
    };
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(", "));
  }
}
