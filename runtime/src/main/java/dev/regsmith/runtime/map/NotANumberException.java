package dev.regsmith.runtime.map;

/** A formula compares something that is not a number, such as bits that are not valid BCD. */
public final class NotANumberException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  NotANumberException() {
    super("a condition compares a value that is not a number, such as an invalid BCD code");
  }
}
