package dev.regsmith.runtime.sim;

/**
 * A simulated chip was used in a way that its datasheet forbids. It is an error rather than an
 * exception so that the code under test cannot swallow it by accident.
 */
public final class BreachError extends AssertionError {
  private static final long serialVersionUID = 1L;

  BreachError(String message) {
    super(message);
  }
}
