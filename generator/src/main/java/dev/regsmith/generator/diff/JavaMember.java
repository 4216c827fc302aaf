package dev.regsmith.generator.diff;

import dev.regsmith.generator.model.Words;

/**
 * A public type, constructor, method or constant of generated code.
 *
 * @param owner the type that declares it, such as {@code Mode.Access}; for a type, itself
 * @param name empty for a type
 * @param parameters their types in brackets; empty unless it can be called
 * @param retyped whether the other chip has a member of this name, with another signature
 */
record JavaMember(String owner, String name, String parameters, boolean retyped) {
  /** Returns whether its name holds a name from the spec. */
  boolean mentions(String specName) {
    return Words.of(name).key().contains(Words.of(specName).key());
  }

  boolean endsWith(String specName) {
    return Words.of(name).key().endsWith(Words.of(specName).key());
  }

  boolean gone() {
    return !retyped;
  }

  @Override
  public String toString() {
    return name.isEmpty() ? owner : owner + "." + name + parameters;
  }
}
