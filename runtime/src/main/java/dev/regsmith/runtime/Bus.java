package dev.regsmith.runtime;

/**
 * What I²C and SPI buses have in common.
 *
 * <p>A driver holds the monitor of its bus's {@link #lock} during each transfer, so drivers can
 * share a bus that does no locking of its own. A bus reports a failure by throwing any unchecked
 * exception, usually a {@link BusException}, and must never retry: a repeated read can clear a flag
 * unseen.
 */
public interface Bus extends AutoCloseable {
  /** Returns the most bytes that go one way in one transfer, the register address included. */
  default int maxTransfer() {
    return 8192;
  }

  /**
   * Returns the clock that drivers wait on unless they are given another. A bus that wraps another
   * should return that one's clock.
   */
  default Clock clock() {
    return Clock.system();
  }

  /**
   * Returns the object whose monitor drivers hold for each operation: by default, this bus. It must
   * be the same at every call. Buses that lead to the same wires share one, and a bus that wraps
   * another should ask that one for its lock at each call.
   */
  default Object lock() {
    return this;
  }

  /** Releases what the bus holds. */
  @Override
  default void close() {}
}
