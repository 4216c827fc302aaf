package dev.regsmith.kernel;

import java.util.function.Supplier;

/** Prints outcomes as {@code name=outcome}. One failure does not hide the rest of a costly boot. */
final class Report {
  private Report() {}

  static void value(String name, Supplier<Object> action) {
    Object outcome;
    try {
      outcome = action.get();
    } catch (RuntimeException e) {
      outcome = e.getClass().getSimpleName() + ": " + e.getMessage();
    }
    System.out.println(name + "=" + outcome);
  }
}
