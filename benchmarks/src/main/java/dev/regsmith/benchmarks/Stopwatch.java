package dev.regsmith.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Times whole processes. Rivals take turns, so that a drift in the machine's speed hits all alike.
 */
final class Stopwatch {
  static final Path WORK = Path.of("target", "work").toAbsolutePath();

  private Stopwatch() {}

  /** Returns each command's median time in seconds. A command is made anew for each round. */
  static double[] race(int rounds, List<IntFunction<List<String>>> commands)
      throws IOException, InterruptedException {
    double[][] seconds = new double[commands.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < commands.size(); i++) {
        seconds[i][round] = time(commands.get(i).apply(round));
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2])
        .toArray();
  }

  static double time(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor()
        != 0) {
      throw new IOException("this failed: " + command);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns a command that runs one of the JDK's tools. */
  static List<String> jdk(String tool, Object... arguments) {
    return Stream.concat(
            Stream.of(Path.of(System.getProperty("java.home"), "bin", tool)),
            Arrays.stream(arguments))
        .map(Object::toString)
        .toList();
  }

  /** Returns a new, empty folder. */
  static Path folder() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(WORK), "run");
  }

  static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }
}
