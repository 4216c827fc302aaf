package dev.regsmith.cli.shell;

/** One thing that the command line does. */
public interface Command {
  Usage usage();

  /** Does it, or throws a {@link Failure} or a {@code Refusal}. */
  void run(Arguments arguments, Terminal terminal);
}
