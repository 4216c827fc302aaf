package dev.regsmith.drivers;

import dev.regsmith.runtime.BusException;
import dev.regsmith.runtime.Clock;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.sim.SimulatedI2cBus;

/** A simulated bus behind an adapter whose limits, delays and failures a test chooses. */
final class Adapter implements I2cBus {
  private final SimulatedI2cBus wires;
  private int maxTransfer = 8192;
  private long transferNanos;
  private int untilLostAck = -1;
  private RuntimeException onEmptyWrite;

  Adapter(SimulatedI2cBus wires) {
    this.wires = wires;
  }

  Adapter limitedTo(int bytes) {
    maxTransfer = bytes;
    return this;
  }

  Adapter slowedBy(long nanos) {
    transferNanos = nanos;
    return this;
  }

  Adapter refusingEmptyWrites(RuntimeException refusal) {
    onEmptyWrite = refusal;
    return this;
  }

  /** Lets some writes pass, and then fails one that has reached the chip. */
  void loseAckAfter(int writes) {
    untilLostAck = writes;
  }

  @Override
  public void write(int address, byte[] data, int length) {
    if (length == 0 && onEmptyWrite != null) {
      throw onEmptyWrite;
    }
    wires.write(address, data, length);
    if (untilLostAck-- == 0) {
      throw new BusException("lost ACK");
    }
  }

  @Override
  public void writeRead(int address, byte[] out, int outLength, byte[] in, int inLength) {
    wires.writeRead(address, out, outLength, in, inLength);
    wires.clock().sleep(transferNanos);
  }

  @Override
  public void read(int address, byte[] in, int length) {
    wires.read(address, in, length);
  }

  @Override
  public int maxTransfer() {
    return maxTransfer;
  }

  @Override
  public Clock clock() {
    return wires.clock();
  }

  @Override
  public Object lock() {
    return wires.lock();
  }
}
