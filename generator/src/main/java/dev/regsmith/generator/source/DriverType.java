package dev.regsmith.generator.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.number.Numbers;
import dev.regsmith.runtime.engine.Driver;
import dev.regsmith.runtime.engine.Engine;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Emits the driver, and for a very large map the parts that it inherits accessors from. */
final class DriverType {
  private final JavaApi api;
  private final Chip chip;

  /** The top group's registers and then its composites, each as what adds its accessor. */
  private final List<Consumer<Members>> members = new ArrayList<>();

  DriverType(JavaApi api) {
    this.api = api;
    this.chip = api.map.chip();
    for (ChipMap.Placed placed : api.map.registers().subList(0, chip.top().registers().size())) {
      members.add(target -> target.register(placed, "", ""));
    }
    for (ChipMap.Item item : api.map.items()) {
      if (item.home() == null && item.prefix().isEmpty()) {
        members.add(target -> target.composite(item, ""));
      }
    }
  }

  TypeSpec part(int position) {
    Javadoc doc =
        new Javadoc(
            "Some accessors of "
                + api.driver.simpleName()
                + ", which has more than one class can hold. Do not refer to it.");
    TypeSpec.Builder type =
        TypeSpec.classBuilder(api.parts.get(position))
            .addJavadoc(doc.build())
            .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT);
    MethodSpec.Builder constructor = constructor();
    addMembers(position, type, new Members(api, type, constructor));
    return type.addMethod(constructor.build()).build();
  }

  /*
   * public final class Mp3372 extends Driver {
   *   public Mp3372(I2cBus bus, int address) { ... }
   *   public Mode.Access mode() { ... }
   *   public Set<Fault> takeFaults() { ... }
   * }
   */
  TypeSpec.Builder build() {
    Chip.Datasheet datasheet = chip.datasheet();
    String source =
        Stream.of(
                datasheet.vendor(),
                datasheet.revision().isEmpty() ? "" : "revision " + datasheet.revision(),
                datasheet.date())
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
    Javadoc doc = new Javadoc("The driver of " + chip.name() + ".").about(chip.head());
    doc.paragraph(source.isEmpty() ? "" : "Datasheet: " + source + ".");
    TypeSpec.Builder type =
        TypeSpec.classBuilder(api.driver)
            .addJavadoc(doc.build())
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL);
    new Construction(api).addTo(type);
    type.addField(Engine.class, "engine", Modifier.PRIVATE, Modifier.FINAL);
    MethodSpec.Builder constructor =
        constructor().addModifiers(Modifier.PRIVATE).addCode("this.engine = engine;\n");
    Members accessors = new Members(api, type, constructor);
    addMembers(api.parts.size(), type, accessors);
    chip.blocks().forEach(accessors::copies);
    type.addMethod(constructor.build());
    for (int i = 0; i < chip.commands().size(); i++) {
      type.addMethod(command(i, chip.commands().get(i)));
    }
    new FaultType(api).addTo(type);
    return type;
  }

  private static MethodSpec.Builder constructor() {
    return MethodSpec.constructorBuilder()
        .addParameter(Engine.class, "engine")
        .addCode("super(engine);\n");
  }

  private void addMembers(int position, TypeSpec.Builder type, Members target) {
    type.superclass(position == 0 ? ClassName.get(Driver.class) : api.parts.get(position - 1));
    int from = position * JavaApi.PART_SIZE;
    members
        .subList(from, Math.min(members.size(), from + JavaApi.PART_SIZE))
        .forEach(member -> member.accept(target));
  }

  private MethodSpec command(int id, Command command) {
    Register arguments = command.arguments();
    Register result = command.result();
    Javadoc doc =
        new Javadoc(
                "Sends the command "
                    + command.head().name()
                    + ", "
                    + Numbers.hex(command.code().value())
                    + ".")
            .about(command.head());
    CodeBlock sent = CodeBlock.of("$T.ZERO", BigInteger.class);
    if (arguments != null) {
      doc.param("arguments", "what follows the code");
      sent =
          arguments.width() > 64
              ? CodeBlock.of("arguments.raw()")
              : CodeBlock.of("$T.valueOf(arguments.raw())", BigInteger.class);
    }
    if (result != null) {
      doc.returns("the chip's answer");
    }
    MethodSpec.Builder method =
        Methods.of(api.accessor(command), result == null ? TypeName.VOID : api.type(result), doc);
    if (arguments != null) {
      method.addParameter(api.type(arguments), "arguments");
    }
    CodeBlock call = CodeBlock.of("engine.command($L, $L)", id, sent);
    return (result == null
            ? method.addStatement(call)
            : method.addStatement(
                "return new $T($L$L)",
                api.type(result),
                call,
                result.width() > 64 ? "" : ".longValue()"))
        .build();
  }
}
