package dev.regsmith.generator.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects the problems of one run. */
public final class Diagnostics {
  private final Set<Diagnostic> found = new LinkedHashSet<>();

  public void add(Diagnostic diagnostic) {
    found.add(diagnostic);
  }

  public void add(Refusal refusal) {
    refusal.diagnostic().ifPresent(found::add);
  }

  public void add(Problem problem, Location at, String message, String hint) {
    add(new Diagnostic(problem, at, message, hint));
  }

  /** Runs some work; if it is refused, reports why and returns nothing. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Refusal refusal) {
      add(refusal);
      return Optional.empty();
    }
  }

  public boolean hasErrors() {
    return found.stream().anyMatch(Diagnostic::isError);
  }

  /** Returns the problems by file, and within a file from top to bottom. */
  public List<Diagnostic> sorted() {
    List<Diagnostic> sorted = new ArrayList<>(found);
    if (sorted.size() > 1) {
      sorted.sort(
          Comparator.comparing((Diagnostic d) -> d.at().source().name())
              .thenComparingInt(d -> d.at().offset()));
    }
    return sorted;
  }
}
