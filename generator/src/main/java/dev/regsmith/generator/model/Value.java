package dev.regsmith.generator.model;

import java.math.BigInteger;
import java.util.Optional;

/** A number in the chip that a driver reads or writes as a whole. */
public sealed interface Value permits Field, Composite {
  Heading head();

  int width();

  Access access();

  Encoding encoding();

  /** Returns the code after reset, if it is known. */
  Optional<BigInteger> defaultCode();

  default String name() {
    return head().name();
  }
}
