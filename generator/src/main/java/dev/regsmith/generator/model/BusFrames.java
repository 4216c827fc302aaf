package dev.regsmith.generator.model;

import dev.regsmith.generator.diagnostic.Location;
import java.util.List;

/**
 * The frames in which a chip is reached on one kind of bus.
 *
 * @param commandPrefixes the bytes that can precede commands, of which the driver sends the first
 * @param resultGap the bytes between a command and a result that comes in the same transfer
 * @param at where the section of that bus starts
 */
public record BusFrames(
    Frame read, Frame write, List<Integer> commandPrefixes, int resultGap, Location at) {

  public Frame of(boolean reads) {
    return reads ? read : write;
  }

  /** Returns whether either frame has a part of a kind. */
  public boolean has(Frame.Kind kind) {
    return read.has(kind) || write.has(kind);
  }

  /** Returns the bits that are 1 in every header of one direction, and not in the other's. */
  public long flag(boolean reads) {
    return of(reads).constant() & ~of(!reads).constant();
  }

  /** Returns how far left the register address sits in the header of a write. */
  public int addressShift() {
    List<Frame.Run> runs = write.runs(Frame.Kind.ADDRESS);
    return runs.isEmpty() ? 0 : runs.get(runs.size() - 1).shift();
  }
}
