package dev.regsmith.runtime.access;

import dev.regsmith.runtime.BusException;
import dev.regsmith.runtime.map.Register;

/** The count byte of a register whose length varies, as that of an SMBus block does. */
final class Counts {
  private Counts() {}

  /** Returns how many bytes of a value go on the wire, or refuses a count that does not fit it. */
  static int toSend(Register register, byte[] data) {
    int count = data[0] & 0xFF;
    if (count >= register.bytes) {
      throw new IllegalArgumentException(tooMany(register, count));
    }
    for (int i = count + 1; i < register.bytes; i++) {
      if (data[i] != 0) {
        throw new IllegalArgumentException(
            register.name
                + ": the count is "
                + count
                + ", so byte "
                + i
                + " of the data would not be sent");
      }
    }
    return count + 1;
  }

  /** Returns how many bytes of an answer belong to the register, given its first. */
  static int received(Register register, byte first) {
    int count = first & 0xFF;
    if (count >= register.bytes) {
      throw new BusException(tooMany(register, count));
    }
    return count + 1;
  }

  private static String tooMany(Register register, int count) {
    return register.name
        + ": the count is "
        + count
        + ", but it holds at most "
        + (register.bytes - 1)
        + " bytes";
  }
}
