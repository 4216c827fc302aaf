package dev.regsmith.generator.source.driver;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.number.Numbers;
import dev.regsmith.generator.prose.CommandProse;
import dev.regsmith.generator.source.code.CodeConversions;
import dev.regsmith.generator.source.code.Javadoc;
import dev.regsmith.generator.source.code.Methods;
import dev.regsmith.generator.source.names.Identifiers;
import dev.regsmith.generator.source.names.JavaNames;
import dev.regsmith.generator.source.names.MethodStems;
import dev.regsmith.generator.source.register.ScaleMembers;
import dev.regsmith.generator.source.register.ValueType;
import dev.regsmith.runtime.engine.ChipCall;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Emits the methods of a driver that send one command. */
final class CommandMethods {
  /** With more fields than this, the arguments are given only as a value object. */
  private static final int MOST_PARAMETERS = 16;

  private final JavaNames api;
  private final int id;
  private final Command command;

  CommandMethods(JavaNames api, int id) {
    this.api = api;
    this.id = id;
    this.command = api.map.chip().commands().get(id);
  }

  /*
   * public void setContrast(int level) {
   *   try (ChipCall call = engine.call()) {
   *     call.command(3).field(12, level).send();
   *   }
   * }
   */
  void addTo(TypeSpec.Builder driver) {
    List<Item> inArguments = api.map.fields(command.arguments());
    driver.addMethod(method(api.map.fields(command.codeFields()), command.arguments()));
    if (!inArguments.isEmpty()
        && inArguments.size() <= MOST_PARAMETERS
        && inArguments.stream().allMatch(field -> field.value().width() <= 64)) {
      driver.addMethod(method(api.map.sent(command), null));
    }
  }

  private MethodSpec method(List<Item> fields, @Nullable Register whole) {
    Register result = command.result();
    Javadoc doc =
        new Javadoc(
                "Sends the command "
                    + command.name()
                    + ", "
                    + Numbers.hex(command.code().value())
                    + ".")
            .about(command.head());
    doc.paragraph(CommandProse.of(api.map, command));
    if (command.takes() != null) {
      doc.paragraph("This method waits for the longest time, during which the bus is free.");
    }
    Identifiers names = new Identifiers("arguments", "call", "dev", "engine");
    List<ParameterSpec> parameters = new ArrayList<>();
    CodeBlock.Builder send = CodeBlock.builder().add("call.command($L)", id);
    for (Item field : fields) {
      Encoding encoding = field.value().encoding();
      CodeConversions codes = new CodeConversions(field.value(), api);
      boolean scaled = MethodStems.scaled(encoding);
      String name =
          names.take(
              Identifiers.camel(field.value().name()) + (scaled ? encoding.unit().word() : ""));
      parameters.add(ParameterSpec.builder(scaled ? TypeName.DOUBLE : codes.type(), name).build());
      doc.param(
          name,
          (scaled ? new ScaleMembers(field.value(), api.stems(field)).describe() : codes.range())
              + ". "
              + field.value().head().summary());
      send.add(
          "$Z.$L($L, $L)",
          scaled ? "quantity" : "field",
          field.id(),
          scaled ? name : codes.toCode(name));
    }
    if (whole != null) {
      parameters.add(ParameterSpec.builder(api.type(whole), "arguments").build());
      doc.param("arguments", "what follows the code");
      send.add(
          whole.width() > 64
              ? CodeBlock.of(".arguments(arguments.raw())")
              : CodeBlock.of(".arguments($T.valueOf(arguments.raw()))", BigInteger.class));
    }
    if (result != null) {
      doc.returns("the chip's answer");
    }
    MethodSpec.Builder method =
        Methods.of(api.accessor(command), result == null ? TypeName.VOID : api.type(result), doc)
            .addParameters(parameters)
            .beginControlFlow("try ($T call = engine.call())", ChipCall.class)
            .addStatement("$L.send()", send.build());
    if (result != null) {
      method.addStatement(
          "return new $T(call.answer()$L$L)",
          api.type(result),
          result.width() > 64 ? "" : ".longValue()",
          new ValueType(api, result, api.map.fields(result), command.name()).carried.argument());
    }
    return method.endControlFlow().build();
  }
}
