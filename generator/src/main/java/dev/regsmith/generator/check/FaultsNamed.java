package dev.regsmith.generator.check;

import dev.regsmith.generator.diagnostic.Diagnostic;
import dev.regsmith.generator.diagnostic.Diagnostics;
import dev.regsmith.generator.diagnostic.Limit;
import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Fault;
import java.util.HashMap;
import java.util.Map;

/** Every fault has a name of its own, and there are few enough for one enum. */
final class FaultsNamed implements Check {
  @Override
  public void run(ChipMap map, Diagnostics diagnostics) {
    Map<String, Fault> seen = new HashMap<>();
    try {
      for (Fault fault : Fault.of(map)) {
        Location at = fault.field().value().head().at();
        Fault first = seen.putIfAbsent(fault.name(), fault);
        Limit.FAULTS.check(seen.size(), at);
        if (first != null) {
          diagnostics.add(
              new Diagnostic(
                      Problem.NAME_CLASH, at, "two faults are named " + fault.name(), "rename one")
                  .withNote(first.field().value().head().at(), "the other is here"));
        }
      }
    } catch (Refusal refusal) {
      diagnostics.add(refusal);
    }
  }
}
