package dev.regsmith.generator.check;

import dev.regsmith.generator.diagnostic.Diagnostic;
import dev.regsmith.generator.diagnostic.Diagnostics;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Value;
import java.util.HashMap;
import java.util.Map;

/** A code has one meaning, and codes that share a name mean the same. */
final class CodesUnique implements Check {
  @Override
  public void run(ChipMap map, Diagnostics diagnostics) {
    for (Value value : Check.values(map.chip())) {
      if (!value.encoding().entries().isEmpty()) {
        check(value, diagnostics);
      }
    }
  }

  private static void check(Value value, Diagnostics diagnostics) {
    Map<Long, Encoding.Entry> byCode = new HashMap<>();
    Map<String, Encoding.Entry> byName = new HashMap<>();
    for (Encoding.Entry entry : value.encoding().entries()) {
      Encoding.Entry sameCode = byCode.putIfAbsent(entry.code(), entry);
      Encoding.Entry sameName = byName.putIfAbsent(entry.name(), entry);
      if (sameCode != null) {
        diagnostics.add(
            new Diagnostic(
                    Problem.DUPLICATE_CODE,
                    entry.at(),
                    "code "
                        + value.encoding().codeText(entry.code())
                        + " of "
                        + value.name()
                        + " is both "
                        + sameCode.label()
                        + " and "
                        + entry.label(),
                    "keep one; if the datasheet prints both, record your choice under `errata`")
                .withNote(sameCode.at(), "it is first given here"));
      } else if (sameName != null
          && entry.hasValue()
          && Double.compare(sameName.value(), entry.value()) != 0) {
        diagnostics.add(
            new Diagnostic(
                    Problem.NAME_CLASH,
                    entry.at(),
                    entry.name() + " stands for two different values",
                    "give each its own `name`")
                .withNote(sameName.at(), "the other is here"));
      }
    }
  }
}
