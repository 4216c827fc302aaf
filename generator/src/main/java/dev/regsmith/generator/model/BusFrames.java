package dev.regsmith.generator.model;

import dev.regsmith.generator.diagnostic.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The frames in which a chip is reached on one kind of bus.
 *
 * @param select on I²C, the first byte of a transfer, if that holds some of the register address
 * @param commandPrefixes the bytes that can precede commands, of which the driver sends the first
 * @param resultGap the bytes between a command and a result that comes in the same transfer
 * @param at where the section of that bus starts
 */
public record BusFrames(
    Frame read,
    Frame write,
    @Nullable Frame select,
    List<Integer> commandPrefixes,
    int resultGap,
    Location at) {

  public Frame of(boolean reads) {
    return reads ? read : write;
  }

  /** Returns whether either frame has a part of a kind. */
  public boolean has(Frame.Kind kind) {
    return read.has(kind) || write.has(kind);
  }

  /** Returns the bits that are 1 in every header of one direction, and not in the other's. */
  public long flag(boolean reads) {
    return read.headerWidth() == write.headerWidth()
        ? of(reads).constant() & ~of(!reads).constant()
        : 0;
  }

  /** Returns how far left the register address sits in the header of a write. */
  public int addressShift() {
    List<Frame.Run> runs = write.runs(Frame.Kind.ADDRESS);
    return runs.isEmpty() ? 0 : runs.get(runs.size() - 1).shift();
  }

  /** Returns the bit of a header that asks for a burst, as a mask; 0 if there is none. */
  public long burstFlag() {
    return read.mask(Frame.Kind.ADVANCE) | read.mask(Frame.Kind.BURST);
  }

  /** Returns the bits of a register address that reach the chip in both directions. */
  public long addressBits() {
    return (read.carried(Frame.Kind.ADDRESS) & write.carried(Frame.Kind.ADDRESS))
        | (select == null ? 0 : select.carried(Frame.Kind.ADDRESS));
  }

  /** Returns the bits of the chip's own address that its frames carry. */
  public long chipBits() {
    return read.carried(Frame.Kind.CHIP) | write.carried(Frame.Kind.CHIP);
  }
}
