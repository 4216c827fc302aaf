package dev.regsmith.generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The pages of the manual, for tests that hold them to the product. */
public final class Docs {
  private Docs() {}

  public static String page(String path) {
    try {
      return Files.readString(Path.of("..", path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the fenced blocks of one language. */
  public static List<String> blocks(String path, String language) {
    Pattern fence = Pattern.compile("(?sm)^```" + language + "\n(.*?)^```$");
    return fence.matcher(page(path)).results().map(block -> block.group(1)).toList();
  }
}
