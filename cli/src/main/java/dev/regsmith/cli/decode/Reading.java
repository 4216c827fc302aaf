package dev.regsmith.cli.decode;

import dev.regsmith.cli.value.Meaning;
import dev.regsmith.generator.model.Access;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.model.Field;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The value of one register at one moment.
 *
 * @param known the bits of the value that were seen
 */
public record Reading(Placed placed, BigInteger value, BigInteger known, Way way) {
  /** How the value was come by. */
  public enum Way {
    TYPED,
    READ,
    WRITTEN
  }

  public static Reading whole(Placed placed, BigInteger value, Way way) {
    return new Reading(placed, value, Field.ones(placed.register().width()), way);
  }

  /** Returns whether the value can say anything of a field: a read has no write-only bits. */
  boolean carries(Item field) {
    return field.value().access() != (way == Way.READ ? Access.WO : Access.RO) || way == Way.TYPED;
  }

  /** Returns a field's bits as an unsigned number, if all are known. */
  Optional<BigInteger> bits(Item item) {
    Field field = (Field) item.value();
    return carries(item) && field.mask().andNot(known).signum() == 0
        ? Optional.of(field.extract(value))
        : Optional.empty();
  }

  /** Returns the value with {@code ?} for each digit that is not known. */
  String hex() {
    int width = placed.register().width();
    char[] digits = Meaning.hex(value, width).toCharArray();
    for (int bit = 0; bit < width; bit += 4) {
      if (!known.testBit(bit)) {
        digits[digits.length - 1 - bit / 4] = '?';
      }
    }
    return new String(digits);
  }
}
