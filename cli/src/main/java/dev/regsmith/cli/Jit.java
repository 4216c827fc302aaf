package dev.regsmith.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Switches off HotSpot's optimising compiler while a large spec is generated on a small machine.
 * There it takes a core from the generator, and the run is over before its code pays that back. A
 * jar cannot carry JVM options, so this does what {@code jcmd Compiler.directives_add} does.
 */
final class Jit {
  /** About 300 registers. The switch has a cost of its own, which small specs are spared. */
  private static final long LARGE_SPEC_BYTES = 100_000;

  private static final int FEW_CORES = 2;

  private Jit() {}

  /** Makes the switch in the background, if it helps this command. It affects the whole JVM. */
  static void tune(List<String> words) {
    if (helps(words, Runtime.getRuntime().availableProcessors())) {
      Thread thread = new Thread(Jit::stopOptimising, "jit");
      thread.setDaemon(true);
      thread.start();
    }
  }

  static boolean helps(List<String> words, int cores) {
    if (cores > FEW_CORES || words.indexOf("generate") != 0) {
      return false;
    }
    long bytes = 0;
    for (String word : words) {
      bytes += new File(word).length();
    }
    return bytes >= LARGE_SPEC_BYTES;
  }

  static void stopOptimising() {
    try {
      Path directives = Files.createTempFile("regsmith", ".json");
      directives.toFile().deleteOnExit();
      Files.writeString(directives, "[{match: \"*.*\", c2: {Exclude: true}}]");
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "compilerDirectivesAdd",
              new Object[] {new String[] {directives.toString()}},
              new String[] {String[].class.getName()});
    } catch (IOException | JMException | RuntimeException | LinkageError unavailable) {
      // Another JVM, no folder for temporary files, or an early exit: only speed depends on it.
    }
  }
}
