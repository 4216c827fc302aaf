package dev.regsmith.generator.check;

import dev.regsmith.generator.diagnostic.Diagnostic;
import dev.regsmith.generator.diagnostic.Diagnostics;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.PinStrap;
import dev.regsmith.runtime.engine.Strap;
import java.util.List;

/** No value selects two choices of a pin strap. */
final class WindowsDisjoint implements Check {
  @Override
  public void run(ChipMap map, Diagnostics diagnostics) {
    for (PinStrap strap : map.chip().straps()) {
      List<PinStrap.Choice> choices = strap.choices();
      for (int i = 1; i < choices.size(); i++) {
        for (PinStrap.Choice earlier : choices.subList(0, i)) {
          Strap.Window a = choices.get(i).window();
          Strap.Window b = earlier.window();
          double low = Math.max(a.low(), b.low());
          if (low < Math.min(a.high(), b.high()) || (a.contains(low) && b.contains(low))) {
            diagnostics.add(
                new Diagnostic(
                        Problem.WINDOWS_OVERLAP,
                        choices.get(i).head().at(),
                        "the windows of " + a.choice() + " and " + b.choice() + " overlap",
                        "where two windows meet, use `above` or `below` for one of them")
                    .withNote(earlier.head().at(), "the other is here"));
          }
        }
      }
    }
  }
}
