package dev.regsmith.generator.check;

import dev.regsmith.generator.diagnostic.Diagnostic;
import dev.regsmith.generator.diagnostic.Diagnostics;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Spelling;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.model.Given;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.number.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Two registers take the same address only on different pages, or as declared layouts of it. */
final class RegistersDisjoint implements Check {
  private final boolean complete;

  RegistersDisjoint(boolean complete) {
    this.complete = complete;
  }

  @Override
  public void run(ChipMap map, Diagnostics diagnostics) {
    Map<Long, List<Placed>> taken = new HashMap<>();
    // A block that overlaps itself does so in every copy; once is enough to say it.
    Set<Register> reported = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Placed placed : map.registers()) {
      Register register = placed.register();
      Diagnostic problem =
          register.overlays() == null ? null : overlay(map, placed, register.overlays());
      for (int i = 0; problem == null && i < register.span(); i++) {
        List<Placed> others = taken.computeIfAbsent(placed.address() + i, a -> new ArrayList<>(1));
        for (int j = 0; problem == null && j < others.size(); j++) {
          problem = clash(placed, others.get(j), placed.address() + i);
        }
        if (problem == null) {
          others.add(placed);
        }
      }
      if (problem != null && reported.add(register)) {
        diagnostics.add(problem);
      }
    }
  }

  private @Nullable Diagnostic overlay(ChipMap map, Placed placed, Given<String> name) {
    Placed other = map.register(placed.prefix() + name.value()).orElse(null);
    if (other == null || other.id() == placed.id()) {
      List<String> near =
          map.registers().stream()
              .filter(p -> p.address() == placed.address() && p.id() != placed.id())
              .map(p -> p.register().name())
              .toList();
      String message = "there is no other register `" + name.value() + "`";
      return complete
          ? new Diagnostic(
              Problem.UNKNOWN_NAME, name.at(), message, Spelling.hint(name.value(), near))
          : null;
    }
    if (other.address() != placed.address() || other.register().overlays() != null) {
      return new Diagnostic(
              Problem.CONFLICTING_KEYS,
              name.at(),
              placed.path() + " cannot overlay " + other.path(),
              "name the one register at this address that has no `overlays` itself")
          .withNote(other.register().head().at(), "that register is here");
    }
    return null;
  }

  private static @Nullable Diagnostic clash(Placed placed, Placed other, long address) {
    Register a = placed.register();
    Register b = other.register();
    if (a.page() != null && b.page() != null && !a.page().value().equals(b.page().value())) {
      return null;
    }
    String hint =
        "check both addresses; if this is one address with two layouts, add `overlays: "
            + b.name()
            + "`";
    if (root(placed).equals(root(other)) && (a.page() == null) == (b.page() == null)) {
      boolean rivals =
          a.access().writable() && b.access().writable() && a.condition().equals(b.condition());
      if (!rivals || a.fifo() || b.fifo() || a.sharesBitsWith(b)) {
        return null;
      }
      hint = "two writable layouts need the same width and byte order, or each its own `when`";
    }
    return new Diagnostic(
            Problem.REGISTERS_OVERLAP,
            a.address().at(),
            placed.path() + " and " + other.path() + " are both at " + Numbers.hex(address),
            hint)
        .withNote(b.address().at(), other.path() + " is placed here");
  }

  private static String root(Placed placed) {
    return placed.prefix() + placed.register().baseLayout();
  }
}
