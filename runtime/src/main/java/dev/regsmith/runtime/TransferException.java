package dev.regsmith.runtime;

import java.util.List;

/** A driver's transfer failed. The message names the chip, its address, the register and why. */
public final class TransferException extends BusException {
  private static final long serialVersionUID = 1L;

  private final String register;
  private final String[] sent;
  private final String[] unsent;

  /** Makes the exception; see {@link #sent} and {@link #unsent} for the two lists. */
  public TransferException(
      String message, String register, List<String> sent, List<String> unsent, Throwable cause) {
    super(message, cause);
    this.register = register;
    this.sent = sent.toArray(String[]::new);
    this.unsent = unsent.toArray(String[]::new);
  }

  /** Returns the register or command at which the failed transfer began. */
  public String register() {
    return register;
  }

  /** Returns the registers that the operation had written before it failed, in order. */
  public List<String> sent() {
    return List.of(sent);
  }

  /**
   * Returns the registers that the operation still had to write, in order. Those of the failed
   * transfer come first; the chip may have taken some of them.
   */
  public List<String> unsent() {
    return List.of(unsent);
  }
}
