package dev.regsmith.generator.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A code that is sent in place of a register address, to make the chip do or tell something.
 *
 * @param codeWidth the bits of the code, which is sent high byte first
 */
public record Command(
    Heading head,
    Given<Long> code,
    int codeWidth,
    @Nullable Register arguments,
    @Nullable Register result) {

  /** Returns the arguments and the result, as far as it has them. */
  public List<Register> payloads() {
    return Stream.concat(Stream.ofNullable(arguments), Stream.ofNullable(result)).toList();
  }
}
