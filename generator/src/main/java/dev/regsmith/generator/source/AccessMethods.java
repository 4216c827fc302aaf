package dev.regsmith.generator.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.regsmith.generator.formula.Input;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.model.Formula;
import dev.regsmith.generator.model.Value;
import dev.regsmith.runtime.engine.Require;
import java.util.List;
import java.util.stream.Stream;

/** Emits the methods that read and write one field or composite on the chip. */
final class AccessMethods {
  private final JavaApi api;
  private final Item item;
  private final Value value;
  private final Stems stems;
  private final Codes codes;

  /** The number that the class's variable {@code field} has in the first copy of its block. */
  private final int base;

  AccessMethods(JavaApi api, Item item, Stems stems) {
    this.api = api;
    this.item = item;
    this.value = item.value();
    this.stems = stems;
    this.codes = new Codes(value, api);
    this.base = item.home() == null ? item.id() : item.home().firstItem();
  }

  /*
   * public Fs getFs() {
   *   return Fs.ofCode((int) engine.get(field + 4));
   * }
   *
   * public void setFs(Fs value) {
   *   engine.set(field + 4, value.code());
   * }
   */
  void addTo(TypeSpec.Builder type) {
    if (value.access().readable()) {
      getters(type);
    }
    if (value.access().writable()) {
      Action action = Action.of(item);
      if (action == Action.STORE) {
        setters(type);
      } else {
        type.addMethod(action(action));
      }
    }
  }

  private void getters(TypeSpec.Builder type) {
    String code = "engine." + (codes.wide() ? "getWide(" : "get(") + id(item) + ")";
    Javadoc about =
        new Javadoc("Reads " + value.name() + ". " + value.head().summary()).returns(codes.range());
    type.addMethod(
        Methods.returning(
            Stems.method("get", stems.plain()), codes.type(), about, codes.fromCode(code)));
    if (!stems.code().isEmpty()) {
      Javadoc doc =
          new Javadoc("Reads the code of " + value.name() + ", even a reserved one.")
              .returns("the code");
      type.addMethod(
          Methods.returning("get" + stems.code(), codes.numberType(), doc, codes.number(code)));
    }
    if (value.encoding().formula() != null) {
      ScaleMembers scale = new ScaleMembers(value, stems);
      Javadoc doc = new Javadoc("Reads " + scale.describe() + ".").returns(scale.result());
      type.addMethod(
          Methods.of(Stems.method("get", stems.quantity()), TypeName.DOUBLE, doc)
              .addCode(withInputs(scale, CodeBlock.of("return $L;\n", scale.call(code))))
              .build());
    }
    stems
        .special()
        .forEach(
            (name, stem) -> {
              Javadoc doc =
                  new Javadoc("Reads whether " + value.name() + " is " + name + ".")
                      .returns("true if so");
              type.addMethod(
                  Methods.of("is" + stem, TypeName.BOOLEAN, doc)
                      .addCode(
                          "long code = $L;\nreturn $L;\n",
                          code,
                          ValueType.isNamed(value, name, "code"))
                      .build());
            });
  }

  private void setters(TypeSpec.Builder type) {
    String parameter = codes.parameter();
    type.addMethod(
        Methods.of(
                "set" + stems.plain(),
                TypeName.VOID,
                writes("Writes " + value.name() + ".").param(parameter, codes.range()))
            .addParameter(codes.type(), parameter)
            .addCode(
                Methods.text(
                    (codes.wide() ? "engine.setWide(" : "engine.set(")
                        + id(item)
                        + ", "
                        + codes.toCode(parameter)
                        + ");\n"))
            .build());
    if (value.encoding().formula() != null) {
      ScaleMembers scale = new ScaleMembers(value, stems);
      Javadoc doc =
          writes("Writes the nearest code to " + value.name() + ".")
              .param("quantity", scale.describe())
              .returns("the quantity that this code gives")
              .refuses("if no code comes that far");
      CodeBlock body =
          CodeBlock.of(
              "long code = $L;\nengine.set($L, code);\nreturn $L;\n",
              scale.nearest(),
              id(item),
              scale.call("code"));
      type.addMethod(
          Methods.of("set" + stems.quantity(), TypeName.DOUBLE, doc)
              .addParameter(double.class, "quantity")
              .addCode(withInputs(scale, body))
              .build());
    }
    stems
        .special()
        .forEach(
            (name, stem) ->
                type.addMethod(
                    Methods.of(
                            "set" + stem,
                            TypeName.VOID,
                            writes("Writes " + name + " to " + value.name() + "."))
                        .addCode(
                            "engine.set($L, $L);\n",
                            id(item),
                            Codes.literal(ValueType.firstCode(value, name)))
                        .build()));
  }

  private MethodSpec action(Action action) {
    String name = action.verb + stems.plain();
    boolean byZero =
        action == Action.CLEAR_BY_ZERO
            || (action == Action.TRIGGER
                && value.defaultCode().map(c -> c.signum() != 0).orElse(false));
    if (value.width() == 1) {
      return Methods.of(name, TypeName.VOID, writes(action.javadoc + " " + value.name() + "."))
          .addCode("engine.set($L, $L);\n", id(item), byZero ? 0 : 1)
          .build();
    }
    return Methods.of(
            name,
            TypeName.VOID,
            writes(action.javadoc + " some bits of " + value.name() + ".")
                .param("bits", "a 1 for each bit to act on"))
        .addParameter(codes.numberType(), "bits")
        .addCode(
            codes.wide()
                ? CodeBlock.of(
                    "engine.setWide($L, bits$L);\n",
                    id(item),
                    byZero
                        ? ".xor(BigInteger.ONE.shiftLeft("
                            + value.width()
                            + ").subtract(BigInteger.ONE))"
                        : "")
                : CodeBlock.of(
                    "engine.set($L, bits$L);\n",
                    id(item),
                    byZero ? " ^ " + Codes.mask(-1L >>> -value.width()) : ""))
        .build();
  }

  private Javadoc writes(String sentence) {
    Javadoc doc = new Javadoc(sentence + " " + value.head().summary());
    if (value instanceof Field field) {
      doc.paragraph(
          field.guard() == null ? "" : "It may change only while " + field.guard().text() + ".");
      doc.paragraph(String.join(" ", field.behaviour().sentences()));
    }
    return doc;
  }

  /**
   * Precedes a body with a variable for each input; under the lock, if one is read from the chip.
   */
  private CodeBlock withInputs(ScaleMembers scale, CodeBlock body) {
    if (scale.inputs.isEmpty()) {
      return body;
    }
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("synchronized (engine.lock())");
    scale.inputs.forEach(
        (input, variable) ->
            code.addStatement("double $L = $L", variable, quantity(input, item.prefix(), true)));
    return code.add(body).endControlFlow().build();
  }

  /**
   * Returns an expression for an input in its unit.
   *
   * @param sameCopy whether {@code prefix} stands for the copy that this object accesses
   */
  private CodeBlock quantity(Input input, String prefix, boolean sameCopy) {
    if (input.kind() == Input.Kind.PARAMETER) {
      int position = List.copyOf(api.design.board().keySet()).indexOf(input);
      String setter = api.design.board().get(input);
      return CodeBlock.of(
          "$T.supplied($S, engine.parameter($L), $S)",
          Require.class,
          input.name(),
          position,
          setter);
    }
    if (input.kind() == Input.Kind.EQUATION) {
      Formula formula = api.map.chip().equation(input.name()).orElseThrow().formula();
      CodeBlock arguments =
          formula.expr().inputs().stream()
              .map(inner -> quantity(inner, "", false))
              .collect(CodeBlock.joining(",$W"));
      return CodeBlock.of("$T.$L($Z$L)", api.equations, api.design.forward(input), arguments);
    }
    Item other = api.map.item(input, prefix);
    boolean relative = sameCopy && input.local();
    String code = "engine.get(" + (relative ? id(other) : Integer.toString(other.id())) + ")";
    Encoding encoding = other.value().encoding();
    if (input.kind() == Input.Kind.FIELD_CODE) {
      return CodeBlock.of("$L", code);
    } else if (encoding.formula() == null) {
      return CodeBlock.of(
          "$L.$L()", new Codes(other.value(), api).fromCode(code), EnumType.valueMethod(encoding));
    }
    ScaleMembers scale = new ScaleMembers(other.value(), api.stems(other));
    CodeBlock arguments =
        Stream.concat(
                Stream.of(CodeBlock.of("$L", code)),
                scale.inputs.keySet().stream()
                    .map(inner -> quantity(inner, other.prefix(), relative)))
            .collect(CodeBlock.joining(",$W"));
    return CodeBlock.of("$T.$L($L)", api.type(JavaApi.owner(other)), scale.method, arguments);
  }

  /** Returns the engine's number for a value of the same copy. */
  private String id(Item other) {
    int offset = other.id() - base;
    return offset == 0 ? "field" : offset > 0 ? "field + " + offset : "field - " + -offset;
  }
}
