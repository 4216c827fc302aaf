package dev.regsmith.generator.model;

import java.util.ArrayList;
import java.util.List;

/** Registers, and the composites and sets of flags that are made of their fields. */
public record Group(List<Register> registers, List<Composite> composites) {
  /** Returns the fields that have accessors, register by register, and then the composites. */
  public List<Value> values() {
    List<Value> values = new ArrayList<>();
    for (Register register : registers) {
      values.addAll(register.named());
    }
    values.addAll(composites);
    return values;
  }
}
