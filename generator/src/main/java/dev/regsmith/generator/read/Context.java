package dev.regsmith.generator.read;

import dev.regsmith.generator.diagnostic.Diagnostics;
import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.diagnostic.Source;
import dev.regsmith.generator.diagnostic.Spelling;
import dev.regsmith.generator.formula.Units;
import dev.regsmith.generator.model.ChipMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all the readers of one pass over a spec share. */
final class Context {
  final Diagnostics diagnostics;

  /** The files, from the variant to its furthest base. */
  final List<Source> lineage;

  /** The names that formulas can use; absent in the first pass, which finds them. */
  final @Nullable ChipMap declared;

  /** The names of entries that could not be read. References to them are not reported as well. */
  final Set<String> broken;

  Units units = Units.STANDARD;

  /** Whether the first pass skipped a formula, so that a second is needed. */
  boolean skippedFormula;

  /** The registers and fields so far, counting each copy of a block. */
  long registers;

  long fields;

  Context(
      Diagnostics diagnostics,
      List<Source> lineage,
      @Nullable ChipMap declared,
      Set<String> broken) {
    this.diagnostics = diagnostics;
    this.lineage = lineage;
    this.declared = declared;
    this.broken = broken;
  }

  /** Returns the refusal of a name that is not among the known ones. */
  Refusal unknown(String what, String name, Location at, Collection<String> known) {
    if (broken.contains(name) || Arrays.stream(name.split("[.\\[]")).anyMatch(broken::contains)) {
      return Refusal.alreadyReported();
    }
    return new Refusal(
        Problem.UNKNOWN_NAME,
        at,
        "there is no " + what + " `" + name + "`",
        Spelling.hint(name, known));
  }

  static Refusal ambiguous(String name, Location at, List<String> meanings) {
    return new Refusal(
        Problem.AMBIGUOUS_NAME,
        at,
        "several fields are named " + name,
        Spelling.hint("", meanings));
  }

  /** Returns whether one place is in a variant of the file that has the other. */
  boolean overrides(Location later, Location earlier) {
    return lineage.indexOf(later.source()) < lineage.indexOf(earlier.source());
  }
}
