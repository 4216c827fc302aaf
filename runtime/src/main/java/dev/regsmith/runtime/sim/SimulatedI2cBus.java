package dev.regsmith.runtime.sim;

import dev.regsmith.runtime.BusException;
import dev.regsmith.runtime.I2cBus;
import java.util.HashMap;
import java.util.Map;

/** An I²C bus with simulated chips on it. An address without a chip is not acknowledged. */
public final class SimulatedI2cBus implements I2cBus {
  private final Map<Integer, Simulator> chips = new HashMap<>();
  private final SimulatedClock clock = new SimulatedClock();

  /** Makes a bus with no chips. */
  public SimulatedI2cBus() {}

  /**
   * Puts a chip on the bus, and returns it.
   *
   * @throws IllegalArgumentException if the address is taken or has more than 7 bits
   */
  public synchronized <S extends Simulator> S attach(int address, S chip) {
    if (address < 0 || address > 0x7F || chips.containsKey(address)) {
      throw new IllegalArgumentException(
          String.format("0x%02X is not a free 7-bit address", address));
    }
    chip.connect(false, clock);
    chips.put(address, chip);
    return chip;
  }

  @Override
  public synchronized void write(int address, byte[] data, int length) {
    chip(address).transfer(data, length, new byte[0], 0);
  }

  @Override
  public synchronized void writeRead(
      int address, byte[] out, int outLength, byte[] in, int inLength) {
    chip(address).transfer(out, outLength, in, inLength);
  }

  /** Returns the clock by which the chips judge settling times. Drivers wait on it by default. */
  @Override
  public SimulatedClock clock() {
    return clock;
  }

  private Simulator chip(int address) {
    Simulator chip = chips.get(address);
    if (chip == null) {
      throw new BusException(String.format("no chip acknowledged address 0x%02X", address));
    }
    return chip;
  }
}
