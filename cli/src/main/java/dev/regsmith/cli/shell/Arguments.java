package dev.regsmith.cli.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a command was given.
 *
 * @param options the value under each option's name; empty for a flag
 */
public record Arguments(List<String> operands, Map<String, String> options) {
  public boolean has(Usage.Option option) {
    return options.containsKey(option.name());
  }

  public Optional<String> find(Usage.Option option) {
    return Optional.ofNullable(options.get(option.name()));
  }

  /** Returns the value of a required option. */
  public String get(Usage.Option option) {
    return find(option).orElseThrow();
  }

  /** Returns the operands that follow the first. */
  public List<String> rest() {
    return operands.subList(1, operands.size());
  }

  /**
   * Reads arguments that are complete and spelt out, which spares a run the time that picocli takes
   * to load. Anything else, and so every mistake, is left to {@link Parser}.
   */
  public static Optional<Arguments> plain(Usage usage, List<String> words) {
    Map<String, Usage.Option> unused = new HashMap<>();
    for (Usage.Option option : usage.options()) {
      unused.put(option.name(), option);
    }
    List<String> operands = new ArrayList<>();
    Map<String, String> options = new HashMap<>();
    for (Iterator<String> i = words.iterator(); i.hasNext(); ) {
      String word = i.next();
      Usage.Option option = unused.remove(word);
      if (option != null && !option.isFlag() && !i.hasNext()) {
        return Optional.empty();
      }
      String value = option == null ? word : option.isFlag() ? "" : i.next();
      if (value.startsWith("-")) {
        return Optional.empty();
      } else if (option == null) {
        operands.add(value);
      } else {
        options.put(word, value);
      }
    }
    for (Usage.Option option : unused.values()) {
      if (option.required()) {
        return Optional.empty();
      }
    }
    return fits(usage, operands.size())
        ? Optional.of(new Arguments(operands, options))
        : Optional.empty();
  }

  private static boolean fits(Usage usage, int count) {
    int least = 0;
    boolean open = false;
    for (Usage.Operand operand : usage.operands()) {
      least += operand.required() ? 1 : 0;
      open = operand.repeated();
    }
    return count >= least && (open || count <= usage.operands().size());
  }
}
