package dev.regsmith.generator.model;

import java.util.List;

/**
 * A group that the chip has several copies of. Its registers' addresses are offsets.
 *
 * @param indices the copies' numbers in the datasheet
 * @param addresses where each copy starts, in the order of the indices
 */
public record Block(Heading head, CodeSet indices, List<Long> addresses, Group group) {
  /** Returns what the names within one copy start with, such as {@code CHANNEL[3].}. */
  public String prefix(long index) {
    return head.name() + "[" + index + "].";
  }
}
