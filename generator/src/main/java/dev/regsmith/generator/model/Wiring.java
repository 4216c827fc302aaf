package dev.regsmith.generator.model;

import dev.regsmith.generator.diagnostic.Location;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How the chip is reached. It has I²C, SPI or both.
 *
 * @param addressWidth the bits in a register address
 * @param autoIncrement whether one transfer may run on through consecutive addresses
 * @param powerUp the seconds between power and the first transfer
 * @param pageSelector the name of the field that selects a page
 */
public record Wiring(
    int addressWidth,
    boolean autoIncrement,
    double powerUp,
    @Nullable Given<String> pageSelector,
    @Nullable I2c i2c,
    @Nullable Spi spi) {

  /** A bus address; the name is empty where the spec gives none. */
  public record Address(String name, int value, Location at) {}

  /**
   * The chip on I²C.
   *
   * @param addresses empty if the driver's user must say
   * @param maxClock in hertz, or 0 if not given
   * @param burstFlag the bit of the register address that asks for a burst, as a mask
   */
  public record I2c(List<Address> addresses, double maxClock, long burstFlag) {}

  /**
   * The chip on SPI. Flags are masks over the address bytes, and 0 where there is none.
   *
   * @param mode the clock's polarity and phase, 0 to 3, for the reader of the manual
   * @param addressShift how far left the register address sits in its bytes
   * @param dummyBytes the bytes between the address and the data of a read
   */
  public record Spi(
      OptionalInt mode,
      double maxClock,
      long readFlag,
      long writeFlag,
      long burstFlag,
      int addressShift,
      int dummyBytes) {}
}
