package dev.regsmith.transports;

import dev.regsmith.runtime.BusException;
import java.util.Objects;

/** Checks on the arguments of a transfer, so that none is cut short or padded unnoticed. */
final class LengthChecks {
  private LengthChecks() {}

  static void requireAddress(int address) {
    if (address < 0 || address > 0x7F) {
      throw new IllegalArgumentException(String.format("0x%02X is not a 7-bit address", address));
    }
  }

  /** Checks both arrays before anything is sent: a read that cannot be stored may clear flags. */
  static void requireWithin(byte[] out, int outLength, byte[] in, int inLength) {
    Objects.checkFromIndexSize(0, outLength, out.length);
    Objects.checkFromIndexSize(0, inLength, in.length);
  }

  /** A transfer with no bytes either way would go out as a write. */
  static void requireSomeRead(int length) {
    if (length < 1) {
      throw new IllegalArgumentException("a read takes at least 1 byte, not " + length);
    }
  }

  static void requireAtMost(int limit, int length, String carrier) {
    if (length > limit) {
      throw new BusException(
          BusException.Reason.BUS_FAILED,
          carrier + " moves at most " + limit + " bytes at once, not " + length,
          null);
    }
  }

  static void requireMoved(int expected, int actual, String chip) {
    if (actual != expected) {
      String moved = Math.max(actual, 0) + " of " + expected;
      throw new BusException("the transfer to " + chip + " moved " + moved + " bytes");
    }
  }
}
