package dev.regsmith.runtime;

/** A bus could not be opened, or a transfer on it failed. */
public class BusException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception that says what went wrong. */
  public BusException(String message) {
    super(message);
  }

  /** Makes an exception that says what went wrong, and keeps the failure behind it. */
  public BusException(String message, Throwable cause) {
    super(message, cause);
  }
}
