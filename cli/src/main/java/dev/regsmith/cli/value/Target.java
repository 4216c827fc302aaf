package dev.regsmith.cli.value;

import dev.regsmith.generator.model.Access;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.model.CodeSet;

/** What a NAME stands for. */
public sealed interface Target {
  default Access access() {
    if (this instanceof OfRegister register) {
      return register.placed.register().access();
    }
    return (this instanceof OfFlag flag ? flag.set : ((OfItem) this).item).value().access();
  }

  /** A field, a composite or a whole set of flags. */
  record OfItem(Item item) implements Target {}

  /**
   * One channel's flag.
   *
   * @param channels the numbers of all the set's flags
   */
  record OfFlag(Item set, CodeSet channels, int channel) implements Target {
    /** Returns its position in the set, from the low end. */
    public int bit() {
      return (int) channels.stream().filter(other -> other < channel).count();
    }
  }

  /** A whole register. */
  record OfRegister(Placed placed) implements Target {}
}
