package dev.regsmith.cli.spec;

import dev.regsmith.cli.shell.Arguments;
import dev.regsmith.cli.shell.Command;
import dev.regsmith.cli.shell.Terminal;
import dev.regsmith.cli.shell.Usage;
import dev.regsmith.generator.source.JavaSources;
import java.util.List;

/** Writes the Java sources of some chips. */
public final class GenerateCommand implements Command {
  private static final Usage.Option PACKAGE =
      new Usage.Option(
          "--package", "P", true, "The Java package under which each chip gets its own.");

  @Override
  public Usage usage() {
    return new Usage(
        "Writes the Java driver and simulator of each chip.",
        List.of(Specs.SOME),
        List.of(PACKAGE, Destination.OUT, Specs.STRICT),
        "mp3372 my-chip.yaml --package com.example --out build/chips");
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) {
    String base = Destination.javaPackage(arguments.get(PACKAGE));
    Destination.write(JavaSources.of(Specs.all(arguments, terminal), base), arguments, terminal);
  }
}
