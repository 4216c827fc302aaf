package dev.regsmith.benchmarks;

import static dev.regsmith.benchmarks.Stopwatch.jdk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Measures the command line, from the start of its JVM to the end. */
final class Processes {
  private static final Path JAR = Path.of("..", "cli", "target", "regsmith.jar");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private Processes() {}

  static void measure(Report report) throws IOException, InterruptedException {
    double[] check =
        Stopwatch.race(
            21,
            List.of(
                round -> jdk("java", "-jar", JAR, "check", "mp3372"),
                round -> jdk("java", "-cp", "target/classes", Baselines.Empty.class.getName())));
    report.add("`check mp3372`", check[0], "an empty Java program", check[1], "s", "");
    double small = generate(report, 1000, 7);
    double large = generate(report, 10_000, 3);
    report.add("`generate`, 10,000 registers", large, "1,000 registers", small, "s", "");
  }

  private static double generate(Report report, int registers, int rounds)
      throws IOException, InterruptedException {
    Path folder = Stopwatch.folder();
    Path spec = Files.writeString(folder.resolve("large.yaml"), spec(registers));
    double[] seconds =
        Stopwatch.race(
            rounds,
            List.of(
                round ->
                    jdk(
                        "java",
                        "-Xmx512m",
                        "-jar",
                        JAR,
                        "generate",
                        spec,
                        "--package",
                        "big",
                        "--out",
                        folder.resolve("out" + round)),
                round ->
                    jdk(
                        "java",
                        "-Xmx512m",
                        "-cp",
                        CLASS_PATH,
                        Baselines.Parse.class.getName(),
                        spec)));
    String size = String.format(Locale.ROOT, "%,d registers", registers);
    report.add("`generate`, " + size, seconds[0], "parsing the file", seconds[1], "s", "");
    report.add(
        "`javac`, " + size,
        compileAndRun(folder, registers),
        "generating them",
        seconds[0],
        "s",
        "");
    return seconds[0];
  }

  /** Returns javac's time for the output, which must then drive its own simulator. */
  private static double compileAndRun(Path folder, int registers)
      throws IOException, InterruptedException {
    Path sources = folder.resolve("out0");
    Files.writeString(
        sources.resolve("Drive.java"),
        """
        public class Drive {
          public static void main(String[] args) {
            var bus = new dev.regsmith.runtime.sim.SimulatedI2cBus();
            var chip = bus.attach(0x40, new big.large.LargeSimulator());
            new big.large.Large(bus).regLAST().setF2(3);
            System.exit(chip.peek("REGLAST") == 0x30 ? 0 : 1);
          }
        }
        """
            .replace("LAST", Integer.toString(registers - 1)));
    Path list =
        Files.write(
            folder.resolve("sources"),
            Stopwatch.sources(sources).stream()
                .map(file -> '"' + file.toString().replace('\\', '/') + '"')
                .toList());
    Path classes = folder.resolve("classes");
    double seconds =
        Stopwatch.time(jdk("javac", "-proc:none", "-cp", CLASS_PATH, "-d", classes, "@" + list));
    Stopwatch.time(jdk("java", "-cp", classes + File.pathSeparator + CLASS_PATH, "Drive"));
    return seconds;
  }

  /** Returns a spec of 8-bit registers with four 2-bit fields each. */
  private static String spec(int registers) {
    StringBuilder yaml =
        new StringBuilder(
            "format: 1\nchip: Large\nbus:\n  address-width: 16\n  i2c:\n    addresses: 0x40\nregisters:\n");
    for (int r = 0; r < registers; r++) {
      yaml.append(
          "  REG"
              + r
              + ":\n    address: 0x"
              + HexFormat.of().toHexDigits((short) r)
              + "\n    summary: Register "
              + r
              + "\n    fields:\n");
      for (int f = 0; f < 4; f++) {
        yaml.append(
            "      F"
                + f
                + ":\n        bits: "
                + (2 * f + 1)
                + ":"
                + 2 * f
                + "\n        default: 0\n        summary: Field "
                + r
                + " "
                + f
                + "\n");
      }
    }
    return yaml.toString();
  }
}
