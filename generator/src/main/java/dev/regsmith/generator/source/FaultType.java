package dev.regsmith.generator.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.regsmith.generator.model.Fault;
import dev.regsmith.runtime.sim.Simulator;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Emits a chip's faults: their enum, the driver's methods, and the simulator that raises them. */
final class FaultType {
  private final JavaApi api;
  private final List<Fault> faults;

  FaultType(JavaApi api) {
    this.api = api;
    this.faults = Fault.of(api.map);
  }

  void addTo(TypeSpec.Builder driver) {
    if (faults.isEmpty()) {
      return;
    }
    TypeName set = ParameterizedTypeName.get(ClassName.get(Set.class), api.fault);
    Javadoc polled =
        new Javadoc(
                "Reads all fault flags, and hands over each fault that this or any earlier read saw.")
            .paragraph(
                "Flags that a write clears are cleared. If a transfer fails, the faults are kept for the next call.")
            .returns("the faults since the last call");
    Javadoc kept =
        new Javadoc("Hands over the faults that earlier reads saw, without using the bus.")
            .returns("the faults since the last call");
    driver
        .addMethod(Methods.returning("takeFaults", set, polled, "faults(true)"))
        .addMethod(Methods.returning("takeKeptFaults", set, kept, "faults(false)"))
        .addMethod(
            MethodSpec.methodBuilder("faults")
                .addModifiers(Modifier.PRIVATE)
                .returns(set)
                .addParameter(boolean.class, "poll")
                .addStatement("$T faults = $T.noneOf($T.class)", set, EnumSet.class, api.fault)
                .addStatement(
                    "engine.takeFaults(poll).stream().forEach(i -> faults.add($T.values()[i]))",
                    api.fault)
                .addStatement("return faults")
                .build())
        .addType(enumeration());
  }

  /*
   * public enum Fault {
   *   FT_OTP(Kind.FT_OTP, -1), OPEN_1(Kind.OPEN, 1), ...;
   *   public Kind kind() { ... }
   *   public OptionalInt channel() { ... }
   * }
   */
  private TypeSpec enumeration() {
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(api.fault)
            .addJavadoc("What the chip can report.\n")
            .addModifiers(Modifier.PUBLIC);
    ClassName kind = api.fault.nestedClass("Kind");
    TypeSpec.Builder kinds =
        TypeSpec.enumBuilder(kind)
            .addJavadoc("A fault without its channel.\n")
            .addModifiers(Modifier.PUBLIC);
    boolean channels = faults.stream().anyMatch(fault -> fault.channel().isPresent());
    for (Fault fault : faults) {
      String kindName = Identifiers.safe(fault.kind());
      CodeBlock arguments =
          channels
              ? CodeBlock.of("$T.$L, $L", kind, kindName, fault.channel().orElse(-1))
              : CodeBlock.of("");
      type.addEnumConstant(
          Identifiers.safe(fault.name()),
          constant(arguments, fault.field().path() + ". " + fault.summary()));
      kinds.addEnumConstant(
          kindName, constant(CodeBlock.of(""), fault.kind() + ". " + fault.summary()));
    }
    if (channels) {
      Methods.hold(
          type,
          ParameterSpec.builder(kind, "kind").build(),
          Methods.parameter(int.class, "channel"));
      type.addMethod(
              Methods.returning(
                  "kind",
                  kind,
                  new Javadoc("Returns what went wrong.").returns("the kind"),
                  "kind"))
          .addMethod(
              Methods.returning(
                  "channel",
                  ClassName.get(OptionalInt.class),
                  new Javadoc("Returns where it went wrong.")
                      .returns("the channel's number, if the fault has one"),
                  "channel < 0 ? OptionalInt.empty() : OptionalInt.of(channel)"))
          .addType(kinds.build());
    }
    return type.build();
  }

  static TypeSpec constant(CodeBlock arguments, String doc) {
    return TypeSpec.anonymousClassBuilder(arguments).addJavadoc(new Javadoc(doc).build()).build();
  }

  /*
   * public final class Mp3372Simulator extends Simulator {
   *   public void raise(Mp3372.Fault fault) { ... }
   *   public void remove(Mp3372.Fault fault) { ... }
   * }
   */
  TypeSpec simulator() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(api.simulator)
            .addJavadoc(
                new Javadoc("A simulated " + api.map.chip().name() + ", to put on a simulated bus.")
                    .build())
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .superclass(Simulator.class)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("Makes a chip that is powered and at reset.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .addStatement("super($T.TEXT)", api.description)
                    .build());
    if (!faults.isEmpty()) {
      type.addMethod(cause("raise", "Makes a fault's cause appear, which sets its flag.", true));
      type.addMethod(
          cause(
              "remove",
              "Takes a fault's cause away. A latched flag stays until it is cleared.",
              false));
    }
    return type.build();
  }

  private MethodSpec cause(String name, String doc, boolean present) {
    return Methods.of(name, TypeName.VOID, new Javadoc(doc).param("fault", "the fault"))
        .addParameter(api.fault, "fault")
        .addStatement("cause(fault.ordinal(), $L)", present)
        .build();
  }
}
