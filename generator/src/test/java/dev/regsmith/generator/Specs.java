package dev.regsmith.generator;

import dev.regsmith.generator.diagnostic.Diagnostic;
import dev.regsmith.generator.diagnostic.Source;
import dev.regsmith.generator.load.Catalogue;
import dev.regsmith.generator.load.Origin;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.syntax.TextFiles;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** Compiles specs for tests. */
public final class Specs {
  public static final Catalogue CATALOGUE = new Catalogue(Specs.class.getClassLoader());
  public static final List<String> CHIPS =
      List.of("mpq3367a", "mp3364", "lpq3337", "mp3372", "mpq3326a");

  private Specs() {}

  public static Compilation compile(String yaml) {
    Source source = TextFiles.decode("spec.yaml", yaml.getBytes(StandardCharsets.UTF_8));
    return Compilation.of(new Origin.InMemory(source), CATALOGUE);
  }

  /** Returns the model of a spec that must have no errors. */
  public static ChipMap map(String yaml) {
    return map(compile(yaml));
  }

  public static ChipMap map(Compilation compilation) {
    return compilation.map().orElseThrow(() -> new AssertionError(messages(compilation)));
  }

  public static ChipMap catalogue(String name) {
    return map(Compilation.of(CATALOGUE.find(name).orElseThrow(), CATALOGUE));
  }

  public static String messages(Compilation compilation) {
    return compilation.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining());
  }
}
