package dev.regsmith.runtime;

/** The chip that answered is not the one that the driver was made for. */
public final class IdentityException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception that shows the expected and the actual identity. */
  public IdentityException(String message) {
    super(message);
  }
}
