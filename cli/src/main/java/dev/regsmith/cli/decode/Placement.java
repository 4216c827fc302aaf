package dev.regsmith.cli.decode;

import dev.regsmith.generator.model.Access;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.model.CodeTest;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.model.Formula;
import dev.regsmith.generator.model.Given;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.number.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the registers that bytes on the wire belong to, and adds them to an image. */
final class Placement {
  private final ChipMap map;
  private final Image image;
  private final Image context;
  private final Map<Long, List<Placed>> byAddress = new HashMap<>();

  /**
   * Makes a placement.
   *
   * @param context holds the fields that choose between pages and between layouts
   */
  Placement(Image image, Image context) {
    this.map = image.map;
    this.image = image;
    this.context = context;
    for (Placed placed : map.byAddress()) {
      for (int i = 0; i < placed.register().span(); i++) {
        byAddress.computeIfAbsent(placed.address() + i, a -> new ArrayList<>(1)).add(placed);
      }
    }
  }

  /** Returns the registers that an address may lead to, as far as is known. */
  List<Placed> candidates(long address, Reading.Way way) {
    Access wrong = way == Reading.Way.WRITTEN ? Access.RO : Access.WO;
    List<Placed> found =
        byAddress.getOrDefault(address, List.of()).stream()
            .filter(placed -> way == Reading.Way.TYPED || placed.register().access() != wrong)
            .filter(placed -> !isHidden(placed))
            .toList();
    if (found.stream().anyMatch(p -> !isSame(p.register(), found.get(0).register()))) {
      image.note(
          Numbers.hex(address)
              + " may be "
              + found.stream().map(Placed::path).collect(Collectors.joining(" or "))
              + "; nothing here says which");
    }
    return found;
  }

  private static boolean isSame(Register a, Register b) {
    return a.name().equals(b.name()) || (page(a) == page(b) && a.sharesBitsWith(b));
  }

  private static long page(Register register) {
    return register.page() == null ? -1 : register.page().value();
  }

  private boolean isHidden(Placed placed) {
    Formula when = placed.register().when();
    if (when != null
        && context.proves(CodeTest.of(when.expr(), map, placed.prefix(), when.at()), false)) {
      return true;
    }
    Given<String> selector = map.chip().bus().pageSelector();
    return selector != null
        && placed.register().page() != null
        && context
            .code(map.find(selector.value()).get(0))
            .filter(code -> code.longValue() != page(placed.register()))
            .isPresent();
  }

  /** Returns how many bytes of a register one transfer can reach from an address. */
  int reach(Placed placed, long address) {
    Register register = placed.register();
    return register.span() > 1 && !map.chip().bus().autoIncrement()
        ? 1
        : register.width() / 8 - (int) (address - placed.address());
  }

  /** Adds as many bytes from {@code from} on as belong to one register. */
  void put(Placed placed, long address, byte[] bytes, int from, Reading.Way way) {
    Register register = placed.register();
    int offset = (int) (address - placed.address());
    BigInteger value = BigInteger.ZERO;
    BigInteger known = BigInteger.ZERO;
    for (int i = 0; i < Math.min(reach(placed, address), bytes.length - from); i++) {
      int shift =
          register.littleEndian() ? 8 * (offset + i) : register.width() - 8 * (offset + i + 1);
      value = value.or(BigInteger.valueOf(bytes[from + i] & 0xFF).shiftLeft(shift));
      known = known.or(Field.ones(8).shiftLeft(shift));
    }
    // A register with an address for each byte may come in pieces, and so may its other layouts.
    int layouts = offset == 0 ? 0 : byAddress.getOrDefault(address, List.of()).size();
    List<Reading> readings = image.readings;
    for (int i = readings.size() - 1; i >= Math.max(0, readings.size() - layouts); i--) {
      if (readings.get(i).placed().id() == placed.id() && readings.get(i).way() == way) {
        Reading earlier = readings.remove(i);
        value = value.or(earlier.value().andNot(known));
        known = known.or(earlier.known());
        break;
      }
    }
    image.add(new Reading(placed, value, known, way));
  }
}
