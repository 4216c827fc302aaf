package dev.regsmith.transports;

/** One of the two ways to make i2c-dev move bytes. */
sealed interface I2cDevProtocol permits I2cMessages, SmbusCalls {
  int maxTransfer();

  /** Returns whether it can write and then read so many bytes in one transaction. */
  boolean carries(int outLength, int inLength);

  /** Writes and then reads in one transaction, at a claimed address. Either length may be 0. */
  void transfer(int address, byte[] out, int outLength, byte[] in, int inLength);
}
