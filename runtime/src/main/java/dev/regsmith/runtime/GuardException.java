package dev.regsmith.runtime;

/** The chip's present state forbids an access. The message names the rule; nothing was written. */
public final class GuardException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception that names the rule. */
  public GuardException(String message) {
    super(message);
  }
}
