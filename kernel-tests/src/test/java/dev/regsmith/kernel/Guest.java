package dev.regsmith.kernel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One boot of a Linux guest, and what its script left behind.
 *
 * @param results the folder in which each step of the script left its output
 */
record Guest(Path results) {
  private static final Path GUESTS = Path.of(System.getProperty("kernel.guests")).toAbsolutePath();
  private static final Path SHARE = Path.of(System.getProperty("kernel.share"));
  static final Path COMMAND_LINE = Path.of("../cli/target/regsmith.jar");

  /** Returns a file that .ci/kernel made for a guest. */
  static Path file(String architecture, String name) {
    return GUESTS.resolve(architecture).resolve(name);
  }

  /**
   * Boots a guest and waits for it to run {@code src/test/sh/ARCHITECTURE.sh}.
   *
   * @param machine QEMU and its options for this guest; relative paths are among the results
   * @param virtio the kind of virtio device that the machine has
   * @param monitor commands for QEMU's monitor before the processor starts
   */
  static Guest boot(
      String architecture, List<String> machine, String virtio, String console, String monitor)
      throws IOException, InterruptedException {
    assertThat(file(architecture, "initrd")).as("the guest; run .ci/kernel to make it").exists();
    Path results = share(architecture);
    List<String> command = new ArrayList<>(machine);
    command.addAll(words("-accel tcg -m 1024 -nodefaults -nic none -display none -no-reboot -S"));
    command.addAll(words("-monitor stdio -serial file:console.log"));
    command.addAll(List.of("-kernel", file(architecture, "kernel").toString()));
    command.addAll(List.of("-initrd", file(architecture, "initrd").toString()));
    command.addAll(
        List.of("-append", "console=" + console + " quiet panic=-1 guest=" + architecture));
    command.addAll(folder("root", file(architecture, "root"), ",readonly=on", virtio));
    command.addAll(folder("test", SHARE, "", virtio));

    Process qemu =
        new ProcessBuilder(command)
            .directory(results.toFile())
            .redirectErrorStream(true)
            .redirectOutput(results.resolve("qemu.log").toFile())
            .start();
    try (OutputStream commands = qemu.getOutputStream()) {
      commands.write((monitor + "cont\n").getBytes(UTF_8));
      commands.flush();
      // Only a guard against a hang: a boot takes a small part of this.
      qemu.waitFor(15, TimeUnit.MINUTES);
    } finally {
      qemu.destroyForcibly();
    }
    // QEMU's exit status says nothing about the script.
    assertThat(results.resolve("finished"))
        .as("the end of the script%n%s%n%s", log(results, "console.log"), log(results, "qemu.log"))
        .exists();
    return new Guest(results);
  }

  static List<String> words(String options) {
    return List.of(options.split(" "));
  }

  /** Returns what a step printed. The step must have succeeded. */
  String output(String step) throws IOException {
    String output = Files.readString(results.resolve(step + ".out"));
    assertThat(results.resolve(step + ".status"))
        .as("the exit status of %s%n%s%s", step, output, log(results, step + ".err"))
        .hasContent("0");
    return output;
  }

  /** Returns an outcome that the guest's Java program reported. */
  String outcome(String name) throws IOException {
    List<String> lines = output("program").lines().filter(l -> l.startsWith(name + "=")).toList();
    assertThat(lines).as(name).hasSize(1);
    return lines.get(0).substring(name.length() + 1);
  }

  /** Fills the folder that the guest sees as /test, and returns an empty one for its results. */
  private static Path share(String architecture) throws IOException {
    Path results = Files.createDirectories(SHARE.resolve(architecture));
    try (Stream<Path> stale = Files.list(results)) {
      for (Path file : stale.toList()) {
        Files.delete(file);
      }
    }
    for (String script : List.of("steps.sh", architecture + ".sh")) {
      Files.copy(Path.of("src/test/sh", script), SHARE.resolve(script), REPLACE_EXISTING);
    }
    Path programs = Path.of(System.getProperty("kernel.programs"));
    Files.copy(programs, SHARE.resolve("programs.jar"), REPLACE_EXISTING);
    Files.copy(COMMAND_LINE, SHARE.resolve("regsmith.jar"), REPLACE_EXISTING);
    return results;
  }

  private static List<String> folder(String tag, Path path, String options, String virtio) {
    // QEMU's options escape a comma by doubling it.
    String escaped = path.toString().replace(",", ",,");
    return List.of(
        "-fsdev",
        "local,security_model=none,multidevs=remap,id=" + tag + ",path=" + escaped + options,
        "-device",
        "virtio-9p-" + virtio + ",fsdev=" + tag + ",mount_tag=" + tag);
  }

  private static String log(Path results, String name) throws IOException {
    Path file = results.resolve(name);
    return Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
  }
}
