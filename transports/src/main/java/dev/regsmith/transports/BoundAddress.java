package dev.regsmith.transports;

/**
 * The one chip that a library's I²C object leads to.
 *
 * @param name the address and its bus, for messages
 */
record BoundAddress(int address, String name) {
  static BoundAddress of(int bus, int address) {
    return new BoundAddress(address, String.format("0x%02X on I2C bus %s", address, bus));
  }

  /** Refuses a transfer that is meant for another chip, since it would reach this one. */
  void require(int wanted) {
    if (wanted != address) {
      throw new IllegalArgumentException(
          String.format(
              "this bus leads only to %s, not to 0x%02X; make a device and a bus for each address",
              name, wanted));
    }
  }
}
