package dev.regsmith.transports;

import dev.regsmith.runtime.BusException;

/**
 * Releases a device once, and refuses its use afterwards. By then its descriptor may name another
 * file, and neither Pi4J nor diozero always checks. The owner does the locking.
 */
final class CloseGuard {
  private final String name;
  private final Runnable release;
  private boolean over;

  CloseGuard(String name, Runnable release) {
    this.name = name;
    this.release = release;
  }

  void requireOpen() {
    if (over) {
      throw new BusException(BusException.Reason.BUS_FAILED, name + " is closed", null);
    }
  }

  void close() {
    if (!over) {
      over = true;
      release.run();
    }
  }
}
