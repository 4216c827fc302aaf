package dev.regsmith.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A built tree of the project: a release's, or the working tree. */
record Build(String version, Path root) {
  static final Build TODAY =
      new Build(System.getProperty("project.version"), Path.of("..").toAbsolutePath().normalize());

  private static final Gson GSON = new Gson();

  /** What a run of the command line gave. */
  record Outcome(int status, String output, String errors) {}

  /** Returns every release, as .ci/releases has built it. */
  static List<Build> releases() throws IOException {
    List<Build> releases = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("releases.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String version = line.split(" ")[0];
        Path root = Path.of("releases", version).toAbsolutePath();
        assertThat(root.resolve("commit")).as("a release; run .ci/releases to build it").exists();
        releases.add(new Build(version, root));
      }
    }
    return releases;
  }

  /** Returns the releases that have the ready-made drivers, which 1.0.0 does not. */
  static List<Build> releasesWithDrivers() throws IOException {
    return releases().stream().filter(r -> Files.exists(r.root.resolve("drivers"))).toList();
  }

  Path jar(String module) {
    return root.resolve(module + "/target/regsmith-" + module + "-" + version + ".jar");
  }

  /** Returns a place for what a release makes. That never changes, so it is kept between runs. */
  Path kept(String name) throws IOException {
    return Files.createDirectories(root.resolve("target")).resolve(name);
  }

  /** Runs this build's command line. A release is asked each question only once. */
  Outcome run(List<String> arguments) throws IOException, InterruptedException {
    if (equals(TODAY)) {
      return launch(arguments);
    }
    Path answer = kept(UUID.nameUUIDFromBytes(GSON.toJson(arguments).getBytes(UTF_8)) + ".json");
    if (!Files.exists(answer)) {
      Files.writeString(answer, GSON.toJson(launch(arguments)));
    }
    return GSON.fromJson(Files.readString(answer), Outcome.class);
  }

  private Outcome launch(List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar"));
    command.add(root.resolve("cli/target/regsmith.jar").toString());
    command.addAll(arguments);
    Path errors = Files.createTempFile("regsmith", ".err");
    try {
      Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Outcome(process.waitFor(), output, Files.readString(errors));
    } finally {
      Files.delete(errors);
    }
  }

  /** Returns what a command prints. It must succeed. */
  String output(List<String> arguments) throws IOException, InterruptedException {
    Outcome outcome = run(arguments);
    assertThat(outcome.status())
        .withFailMessage("%s refuses %s:%n%s", version, arguments, outcome.errors())
        .isZero();
    return outcome.output();
  }

  @Override
  public String toString() {
    return version;
  }
}
