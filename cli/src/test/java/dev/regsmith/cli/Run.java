package dev.regsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.cli.bench.Adapters;
import dev.regsmith.cli.shell.Terminal;
import dev.regsmith.runtime.BusException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static final String RADIO = "src/test/resources/radio.yaml";
  static final String SENSOR = "src/test/resources/sensor.yaml";

  /** No test reaches a device of the machine that it runs on. */
  static final Adapters NO_BUS =
      (device, force) -> {
        throw new BusException("there is no " + device);
      };

  /** Runs a line that is split at spaces, followed by some arguments that are not. */
  static Run regsmith(String line, Object... more) {
    return of(NO_BUS, "", false, line, more);
  }

  static Run of(Adapters adapters, String input, boolean colours, String line, Object... more) {
    List<String> words = new ArrayList<>(line.isEmpty() ? List.of() : List.of(line.split(" ")));
    Arrays.stream(more).forEach(word -> words.add(word.toString()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int status =
        Main.run(words, new Terminal(in, out, err, colours, colours), new Commands(adapters));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Returns the output of a run that must have succeeded, with each run of spaces as one. */
  List<String> lines() {
    assertThat(status).as(err).isZero();
    return out.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  List<String> transfers() {
    return out.lines().filter(line -> line.matches("(w\\d+@|spi ).*")).toList();
  }

  void fails(int expected, String... messages) {
    assertThat(err).contains(messages).doesNotContain("Exception", "\tat ");
    assertThat(status).as(err).isEqualTo(expected);
  }
}
