package dev.regsmith.runtime.sim;

import dev.regsmith.runtime.SpiBus;

/** An SPI bus with one simulated chip selected. */
public final class SimulatedSpiBus implements SpiBus {
  private final Simulator chip;
  private final SimulatedClock clock = new SimulatedClock();

  /** Makes a bus that leads to {@code chip}. */
  public SimulatedSpiBus(Simulator chip) {
    this.chip = chip;
    chip.connect(true, clock);
  }

  @Override
  public void transfer(byte[] out, byte[] in, int length) {
    chip.exchange(out, in, length);
  }

  /** Returns the clock by which the chip judges settling times. Drivers wait on it by default. */
  @Override
  public SimulatedClock clock() {
    return clock;
  }
}
