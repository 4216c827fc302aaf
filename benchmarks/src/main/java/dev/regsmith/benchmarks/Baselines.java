package dev.regsmith.benchmarks;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** The programs that whole processes are measured beside. */
final class Baselines {
  private Baselines() {}

  /** Does nothing. */
  static final class Empty {
    public static void main(String[] args) {}
  }

  /** Parses a file into SnakeYAML's nodes, and constructs nothing. */
  static final class Parse {
    public static void main(String[] args) throws IOException {
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(Integer.MAX_VALUE);
      try (Reader text = Files.newBufferedReader(Path.of(args[0]))) {
        Objects.requireNonNull(new Yaml(options).compose(text));
      }
    }
  }
}
