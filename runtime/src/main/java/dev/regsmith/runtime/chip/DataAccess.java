package dev.regsmith.runtime.chip;

import dev.regsmith.runtime.map.BusFrames;
import dev.regsmith.runtime.map.Frame;
import dev.regsmith.runtime.map.Register;

/**
 * The part of a transfer that reads or writes registers.
 *
 * @param advances whether the transfer lets the address advance
 * @param from where the data starts in the transfer's bytes
 */
record DataAccess(long address, boolean advances, int from, int to) {
  /** Returns the access that the header at a position asks for, with the data up to {@code to}. */
  static DataAccess framed(BusFrames frames, Frame frame, byte[] bytes, int at, int to) {
    long header = frame.take(bytes, at);
    return new DataAccess(
        frames.address(frame, header),
        frame.advances(header),
        Math.min(to, at + frame.dataAt()),
        to);
  }

  /** Returns an access to the register that has no address. */
  static DataAccess bare(int from, int to) {
    return new DataAccess(Register.NO_ADDRESS, false, from, to);
  }

  int length() {
    return to - from;
  }

  DataAccess between(int start, int end) {
    return new DataAccess(address, advances, start, end);
  }
}
