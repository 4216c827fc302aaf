package dev.regsmith.generator.source;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.Modifier;

/** The shapes that most emitted members share. */
final class Methods {
  private Methods() {}

  /** Starts a public, documented method. */
  static MethodSpec.Builder of(String name, TypeName returns, Javadoc doc) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc(doc.build())
        .addModifiers(Modifier.PUBLIC)
        .returns(returns);
  }

  /** Makes a public method without parameters that returns an expression. */
  static MethodSpec returning(String name, TypeName returns, Javadoc doc, Object expression) {
    return of(name, returns, doc).addCode("return $L;\n", expression).build();
  }

  /** Gives a type private final fields, and a constructor that sets them. */
  static void hold(TypeSpec.Builder type, ParameterSpec... fields) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    for (ParameterSpec field : fields) {
      type.addField(field.type(), field.name(), Modifier.PRIVATE, Modifier.FINAL);
      constructor.addParameter(field).addCode("this.$1L = $1L;\n", field.name());
    }
    type.addMethod(constructor.build());
  }

  static ParameterSpec parameter(Class<?> type, String name) {
    return ParameterSpec.builder(type, name).build();
  }
}
