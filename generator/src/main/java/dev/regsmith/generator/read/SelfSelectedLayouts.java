package dev.regsmith.generator.read;

import dev.regsmith.generator.formula.Input;
import dev.regsmith.generator.model.Formula;
import dev.regsmith.generator.model.Register;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the registers whose layout is selected by their own bits, and not by another register. */
final class SelfSelectedLayouts {
  private SelfSelectedLayouts() {}

  /** Returns the registers of one group, with those layouts marked. */
  static List<Register> mark(List<Register> registers, boolean inBlock) {
    Map<String, List<Register>> byBase = new HashMap<>();
    for (Register register : registers) {
      if (register.when() != null) {
        byBase.put(register.baseLayout(), new ArrayList<>());
      }
    }
    if (byBase.isEmpty()) {
      return registers;
    }
    for (Register register : registers) {
      byBase.getOrDefault(register.baseLayout(), new ArrayList<>()).add(register);
    }
    byBase.values().removeIf(layouts -> !selectThemselves(layouts, inBlock));
    return registers.stream()
        .map(r -> r.when() != null && byBase.containsKey(r.baseLayout()) ? r.asSelfSelected() : r)
        .toList();
  }

  /** Every condition must test only these layouts, and they must be able to share their bits. */
  private static boolean selectThemselves(List<Register> layouts, boolean inBlock) {
    List<Register> involved = new ArrayList<>();
    for (Register layout : layouts) {
      Formula when = layout.when();
      if (when == null) {
        continue;
      }
      List<Input> inputs = when.expr().inputs();
      List<Register> tested =
          inputs.stream()
              .filter(input -> input.isField() && input.local() == inBlock)
              .flatMap(
                  input -> layouts.stream().filter(r -> input.name().startsWith(r.name() + ".")))
              .toList();
      if (inputs.isEmpty() || tested.size() != inputs.size()) {
        return false;
      }
      involved.add(layout);
      involved.addAll(tested);
    }
    return involved.stream().allMatch(a -> involved.stream().allMatch(a::hasShapeOf));
  }
}
