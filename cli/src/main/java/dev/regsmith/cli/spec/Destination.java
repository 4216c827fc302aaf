package dev.regsmith.cli.spec;

import dev.regsmith.cli.shell.Arguments;
import dev.regsmith.cli.shell.Failure;
import dev.regsmith.cli.shell.Terminal;
import dev.regsmith.cli.shell.Usage;
import dev.regsmith.cli.shell.Word;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.output.OutputFolder;
import dev.regsmith.generator.source.JavaSources;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.Map;

/** The folder that {@code --out} names. */
final class Destination {
  static final Usage.Option OUT =
      new Usage.Option("--out", "DIR", true, "The folder to write into.");

  private Destination() {}

  /** Writes files, and deletes the generated ones beside them that are no longer made. */
  static void write(Map<String, String> files, Arguments arguments, Terminal terminal) {
    Path root = Path.of(arguments.get(OUT));
    OutputFolder folder = new OutputFolder(root);
    try {
      int changed = folder.write(files, folder.neighbours(files.keySet()));
      terminal.println(files.size() + " files in " + root + "; " + changed + " written or deleted");
    } catch (IOException e) {
      throw new Failure(root + " cannot be written: " + reason(e), "");
    }
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission was denied for " + e.getMessage();
    }
    return e.getMessage() + (e instanceof FileAlreadyExistsException ? " is not a folder" : "");
  }

  /** Returns the name of a Java package, or refuses it. */
  static String javaPackage(String name) {
    if (!JavaSources.isPackage(name)) {
      throw Word.of(name)
          .refuse(
              Problem.BAD_NAME,
              "`" + name + "` cannot be a Java package",
              "write one such as com.example.chips");
    }
    return name;
  }
}
