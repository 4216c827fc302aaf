package dev.regsmith.generator.prose;

import dev.regsmith.generator.model.Composite;
import java.util.List;

/** The sentences about a composite or a set of flags. */
public final class CompositeProse {
  private CompositeProse() {}

  public static List<String> of(Composite composite) {
    return new Facts()
        .addFor(
            composite.indices(),
            all -> "It has one flag for each n of " + Notation.numbers(all) + ", from bit 0 up.")
        .addAll(EncodingProse.of(composite.encoding()))
        .addAll(rules(composite))
        .addAll(RecoveryProse.of(composite.recovery()))
        .toList();
  }

  /** Returns the sentence that names its parts, for an output that cannot link to them. */
  public static String parts(Composite composite) {
    List<String> parts = composite.parts().stream().map(Composite.Part::path).toList();
    return "It is made of " + String.join(", ", parts) + ", most significant first.";
  }

  /** Returns only the sentences on the order of accesses. */
  public static List<String> rules(Composite composite) {
    List<String> order = composite.readOrder();
    return new Facts()
        .addFor(composite.commit(), RegisterProse::takesEffect)
        .addIf(composite.commit() != null, "Every write must end with that register.")
        .addIf(!order.isEmpty(), "Read " + String.join(", then ", order) + ".")
        .toList();
  }
}
