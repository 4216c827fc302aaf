package dev.regsmith.benchmarks;

import static dev.regsmith.benchmarks.Stopwatch.jdk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Measures a first write, the command line and javac, from the start of each JVM to its end. */
final class Processes {
  private static final String VERSION = System.getProperty("version");
  private static final Path RELEASE =
      Path.of("..", "compatibility", "releases", "1.0.0", "cli", "target", "regsmith.jar");

  /** What the launcher gives its JVM, besides a class-data archive. */
  private static final List<String> LAUNCHER_OPTIONS =
      List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-XX:+UseParallelGC", "-Xmn32m");

  private final Report report;
  private final Path launcher;

  private Processes(Report report) throws IOException, InterruptedException {
    this.report = report;
    Path folder = Stopwatch.folder();
    Stopwatch.time(
        List.of(
            "tar",
            "-xzf",
            "../cli/target/regsmith-" + VERSION + ".tar.gz",
            "-C",
            folder.toString()));
    this.launcher = folder.resolve("regsmith-" + VERSION).resolve("bin/regsmith");
  }

  static void measure(Report report) throws IOException, InterruptedException {
    Processes processes = new Processes(report);
    processes.firstWrite();
    processes.check();
    processes.javac(processes.generate(1000, 9));
    processes.generate(10_000, 3);
  }

  private void firstWrite() throws IOException, InterruptedException {
    String path = classPath("regsmith-runtime", "regsmith-drivers");
    String released =
        String.join(
            File.pathSeparator, classPath(), lastRelease("runtime"), lastRelease("drivers"));
    double[] seconds =
        Stopwatch.race(
            41,
            List.of(
                round -> jdk("java", "-cp", path, FirstWrite.Generated.class.getName()),
                round -> jdk("java", "-cp", path, FirstWrite.ByHand.class.getName()),
                round -> jdk("java", "-cp", released, FirstWrite.Generated.class.getName())));
    report.add(
        "A program's first write", seconds[0], "the same bytes by hand", seconds[1], "s", "");
    report.add(
        "A program's first write", seconds[0], "the same on release 1.1.0", seconds[2], "s", "");
  }

  private static String lastRelease(String module) {
    return "../compatibility/releases/1.1.0/%1$s/target/regsmith-%1$s-1.1.0.jar".formatted(module);
  }

  private void check() throws IOException, InterruptedException {
    // The first run makes the launcher's archive.
    Stopwatch.time(regsmith("check", "mp3372"));
    double[] seconds =
        Stopwatch.race(
            21,
            List.of(
                round -> regsmith("check", "mp3372"),
                round -> jdk("java", "-cp", classPath(), Baselines.Empty.class.getName())));
    report.add(
        "`bin/regsmith check mp3372`", seconds[0], "an empty Java program", seconds[1], "s", "");
  }

  /** Returns the folder that holds the spec, and its sources in {@code out0}. */
  private Path generate(int registers, int rounds) throws IOException, InterruptedException {
    Path folder = Stopwatch.folder();
    Path spec = Files.writeString(folder.resolve("large.yaml"), spec(registers));
    Path archive = folder.resolve("parse.jsa");
    Stopwatch.time(parse("-XX:ArchiveClassesAtExit=" + archive, spec));
    double[] seconds =
        Stopwatch.race(
            rounds,
            List.of(
                round ->
                    regsmith(
                        "generate",
                        spec,
                        "--package",
                        "big",
                        "--out",
                        folder.resolve("out" + round)),
                round -> parse("-XX:SharedArchiveFile=" + archive, spec)));
    String what = String.format(Locale.ROOT, "`bin/regsmith generate`, %,d registers", registers);
    report.add(what, seconds[0], "SnakeYAML parsing the file", seconds[1], "s", "");
    return folder;
  }

  private static List<String> parse(String archiveOption, Path spec) {
    List<Object> arguments = new ArrayList<>(LAUNCHER_OPTIONS);
    arguments.addAll(
        List.of(
            archiveOption, "-cp", classPath("snakeyaml"), Baselines.Parse.class.getName(), spec));
    return jdk("java", arguments.toArray());
  }

  /** Compiles today's output beside the release's. It must then drive its own simulator. */
  private void javac(Path folder) throws IOException, InterruptedException {
    Path released = folder.resolve("released");
    Stopwatch.time(
        jdk(
            "java",
            "-jar",
            RELEASE,
            "generate",
            folder.resolve("large.yaml"),
            "--package",
            "big",
            "--out",
            released));
    String runtime = classPath("regsmith-runtime");
    String now = listed(folder.resolve("out0"));
    String then = listed(released);
    double[] seconds =
        Stopwatch.race(
            5,
            List.of(
                round ->
                    jdk(
                        "javac",
                        "-proc:none",
                        "-cp",
                        runtime,
                        "-d",
                        folder.resolve("now" + round),
                        now),
                round ->
                    jdk(
                        "javac",
                        "-proc:none",
                        "-cp",
                        runtime,
                        "-d",
                        folder.resolve("then" + round),
                        then)));
    report.add(
        "`javac`, 1,000 registers", seconds[0], "the output of release 1.0.0", seconds[1], "s", "");
    Path drive =
        Files.writeString(
            folder.resolve("Drive.java"),
            """
            public class Drive {
              public static void main(String[] args) {
                var bus = new dev.regsmith.runtime.sim.SimulatedI2cBus();
                var chip = bus.attach(0x40, new big.large.LargeSimulator());
                new big.large.Large(bus).reg999().setF2(3);
                System.exit(chip.peek("REG999") == 0x30 ? 0 : 1);
              }
            }
            """);
    Stopwatch.time(
        jdk("java", "-cp", folder.resolve("now0") + File.pathSeparator + runtime, drive));
  }

  /** Returns the argument that gives javac all the sources in a folder. */
  private static String listed(Path sources) throws IOException {
    List<String> files =
        Stopwatch.sources(sources).stream().map(file -> '"' + file.toString() + '"').toList();
    return "@" + Files.write(sources.resolve("sources"), files);
  }

  private List<String> regsmith(Object... arguments) {
    Stream<Object> command =
        Stream.of(
            "env",
            "JAVA_HOME=" + System.getProperty("java.home"),
            "XDG_CACHE_HOME=" + launcher.resolveSibling("cache"),
            launcher);
    return Stream.concat(command, Arrays.stream(arguments)).map(Object::toString).toList();
  }

  /** Returns the benchmarks' own jar and some libraries, and nothing else that a JVM would open. */
  private static String classPath(String... libraries) {
    Stream<String> wanted =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(
                entry ->
                    Arrays.stream(libraries)
                        .anyMatch(name -> new File(entry).getName().startsWith(name)));
    return Stream.concat(Stream.of("target/regsmith-benchmarks-" + VERSION + ".jar"), wanted)
        .collect(Collectors.joining(File.pathSeparator));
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
