package dev.regsmith.cli.value;

import dev.regsmith.cli.shell.Word;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.Wiring;
import dev.regsmith.generator.number.Numbers;
import java.util.List;
import java.util.stream.Collectors;

/** A chip's I²C address, as {@code --address} gives it. */
public final class BusAddress {
  private BusAddress() {}

  public static List<Wiring.Address> listed(Chip chip) {
    Wiring.I2c i2c = chip.bus().i2c();
    return i2c == null ? List.of() : i2c.addresses();
  }

  public static boolean isListed(Chip chip, int address) {
    return listed(chip).stream().anyMatch(each -> each.value() == address);
  }

  /** Returns the spec's addresses for a message. */
  public static String choices(Chip chip) {
    return listed(chip).stream().map(a -> Numbers.hex(a.value())).collect(Collectors.joining(", "));
  }

  /** Reads a number, or one of the spec's names for an address. */
  public static int parse(Chip chip, String text) {
    for (Wiring.Address address : listed(chip)) {
      if (!text.isEmpty() && address.name().equalsIgnoreCase(text)) {
        return address.value();
      }
    }
    return (int) Numbers.bounded(text, Word.of(text).at(), "a 7-bit address", 0, 0x7F);
  }
}
