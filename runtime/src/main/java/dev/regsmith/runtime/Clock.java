package dev.regsmith.runtime;

import java.util.concurrent.locks.LockSupport;

/** How a driver waits out settling times and the power-up delay. */
@FunctionalInterface
public interface Clock {
  /** Returns after at least {@code nanos} nanoseconds. */
  void sleep(long nanos);

  /** Returns the real clock. An interrupt does not cut its wait short, and stays pending. */
  static Clock system() {
    return nanos -> {
      long end = System.nanoTime() + nanos;
      boolean interrupted = false;
      for (long left = nanos; left > 0; left = end - System.nanoTime()) {
        LockSupport.parkNanos(left);
        interrupted |= Thread.interrupted();
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    };
  }
}
