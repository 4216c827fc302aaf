package dev.regsmith.generator.engine;

import dev.regsmith.generator.Specs;
import dev.regsmith.generator.describe.Description;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;

/** A random register map, both as plain data for the naive chip and as YAML for the generator. */
final class RandomSpec {
  enum Kind {
    PLAIN(""),
    VOLATILE(", volatile: true"),
    WRITE_ONLY(", access: wo"),
    READ_ONLY(", access: ro"),
    LIVE(", access: ro, fault: live"),
    READ_CLEARS(", access: ro, fault: latched, on-read: clear"),
    ONE_CLEARS(", fault: latched, on-write: one-clears"),
    ZERO_CLEARS(", fault: latched, on-write: zero-clears"),
    ONE_SETS(", on-write: one-sets"),
    ONE_TOGGLES(", on-write: one-toggles"),
    SELF_CLEARING(", self-clearing: true"),
    RESERVED(""),
    RESERVED_READ_ONLY(", access: ro"),
    UNCLAIMED("");

    private final String keys;

    Kind(String keys) {
      this.keys = keys;
    }

    boolean named() {
      return compareTo(RESERVED) < 0;
    }

    boolean fault() {
      return compareTo(LIVE) >= 0 && compareTo(ZERO_CLEARS) <= 0;
    }

    boolean acts() {
      return compareTo(ONE_CLEARS) >= 0 && compareTo(SELF_CLEARING) <= 0;
    }

    boolean stores() {
      return compareTo(WRITE_ONLY) <= 0 || this == RESERVED || this == UNCLAIMED;
    }
  }

  /** A register; a page of -1 stands for every page. */
  record Reg(String name, int address, int bytes, boolean little, int page) {}

  record Field(String name, Reg reg, int lsb, int width, Kind kind, long initial) {
    long ones() {
      return -1L >>> (64 - width);
    }

    /** Each field exists once, and comparing by identity keeps the properties quick. */
    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    String path() {
      return reg.name + "." + name;
    }

    /** Returns whether writing a code makes the chip act. */
    boolean firedBy(long code) {
      return kind.acts() && code != (kind == Kind.ZERO_CLEARS ? ones() : 0);
    }
  }

  record Guard(Field a, long aCode, boolean both, Field b, long bCode) {
    boolean holds(Map<Field, Long> state) {
      boolean first = state.get(a) == aCode;
      boolean second = state.get(b) == bCode;
      return both ? first && second : first || second;
    }
  }

  record Composite(String name, Field high, Field low, Reg commit) {
    long code(Map<Field, Long> state) {
      return state.get(high) << low.width | state.get(low);
    }
  }

  static final int PAGE_REGISTER = 0x7F;
  static final long SETTLE_NANOS = 1000;

  final List<Reg> registers = new ArrayList<>();
  final List<Field> fields = new ArrayList<>();
  final List<Composite> composites = new ArrayList<>();
  final Map<Field, Guard> guards = new HashMap<>();
  final Set<Field> settling = new HashSet<>();
  final boolean autoIncrement;
  final boolean perByte;
  final boolean paged;
  final int maxTransfer;
  final ChipMap map;
  final List<String> description;

  /** The faults, by the engine's numbers. */
  final List<Field> faults;

  private final Random random;

  RandomSpec(Random random) {
    this.random = random;
    autoIncrement = random.nextBoolean();
    perByte = random.nextInt(3) == 0;
    paged = random.nextInt(4) == 0;
    int address = 0;
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      int bytes = pick(random, List.of(1, 1, 1, 1, 2, 2, 3, 8));
      int page = paged ? random.nextInt(3) - 1 : -1;
      Reg reg = new Reg("R" + registers.size(), address, bytes, random.nextBoolean(), page);
      registers.add(reg);
      fill(reg);
      address += span(reg) + (random.nextInt(6) == 0 ? 1 : 0);
    }
    int widest = registers.stream().mapToInt(Reg::bytes).max().orElseThrow();
    maxTransfer = 1 + (perByte ? 1 : widest) + pick(random, List.of(0, 1, 2, 30));
    addRules();
    map = Specs.map(toString());
    description = List.of(Description.of(map));
    faults =
        Fault.of(map).stream()
            .map(fault -> fields(f -> f.path().equals(fault.field().path())).get(0))
            .toList();
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  int span(Reg reg) {
    return perByte ? reg.bytes : 1;
  }

  List<Field> fields(Predicate<Field> wanted) {
    return fields.stream().filter(wanted).toList();
  }

  int id(String value) {
    return map.find(value).get(0).id();
  }

  /** The lowest field is always plain, so that every register can be read and written. */
  private void fill(Reg reg) {
    boolean quiet = random.nextInt(3) == 0;
    for (int lsb = 0, width; lsb < 8 * reg.bytes; lsb += width) {
      boolean plain = lsb == 0 || quiet || random.nextInt(4) == 0;
      Kind kind = plain ? Kind.PLAIN : pick(random, List.of(Kind.values()));
      width = kind.fault() ? 1 : Math.min(8 * reg.bytes - lsb, 1 + random.nextInt(3 * reg.bytes));
      if (kind == Kind.WRITE_ONLY && width == 1) {
        kind = Kind.SELF_CLEARING;
      }
      boolean zero = kind.fault() || kind.acts() || kind == Kind.UNCLAIMED;
      long initial = zero ? 0 : random.nextLong() >>> (64 - width);
      fields.add(new Field("F" + fields.size(), reg, lsb, width, kind, initial));
    }
  }

  private void addRules() {
    List<Field> free = new ArrayList<>(fields(field -> field.kind == Kind.PLAIN));
    for (int i = random.nextInt(3); i > 0 && !free.isEmpty(); i--) {
      Field high = pick(random, free);
      Field low = pick(random, free);
      if (!high.reg.equals(low.reg)) {
        composites.add(new Composite("C" + i, high, low, (random.nextBoolean() ? high : low).reg));
        free.removeAll(List.of(high, low));
      }
    }
    // A guard tests only fields that come earlier in a random order, so every state is reachable.
    List<Field> order = new ArrayList<>(fields(field -> field.kind == Kind.PLAIN));
    Collections.shuffle(order, random);
    List<Field> controls = new ArrayList<>();
    for (Field field : order) {
      if (!controls.isEmpty() && random.nextInt(4) == 0) {
        Field a = pick(random, controls);
        Field b = pick(random, controls);
        boolean both = !a.equals(b) && random.nextBoolean();
        guards.put(field, new Guard(a, random.nextInt(2), both, b, random.nextInt(2)));
      }
      if (random.nextInt(8) == 0) {
        settling.add(field);
      }
      if (free.contains(field) && controls.size() < 3) {
        controls.add(field);
      }
    }
  }

  @Override
  public String toString() {
    StringBuilder yaml = new StringBuilder("format: 1\nchip: Random\n");
    yaml.append("bus: {auto-increment: " + autoIncrement + (perByte ? ", addressing: byte" : ""));
    yaml.append(paged ? ", page-selector: BANK}\n" : "}\n").append("registers:\n");
    for (Reg reg : registers) {
      yaml.append("  " + reg.name + ":\n    address: " + reg.address);
      yaml.append(
          "\n    width: " + 8 * reg.bytes + (reg.page < 0 ? "" : "\n    page: " + reg.page));
      yaml.append("\n    byte-order: " + (reg.little ? "little" : "big") + "\n    fields:\n");
      fields(f -> f.reg.equals(reg) && f.kind != Kind.UNCLAIMED).forEach(f -> yaml.append(line(f)));
    }
    yaml.append(paged ? "  BANK: {address: " + PAGE_REGISTER + "}\n" : "");
    yaml.append(composites.isEmpty() ? "" : "composites:\n");
    for (Composite c : composites) {
      yaml.append("  " + c.name + ": {parts: [" + c.high.path() + ", " + c.low.path() + "]");
      yaml.append(", commit: " + c.commit.name + "}\n");
    }
    return yaml.toString();
  }

  private String line(Field f) {
    Guard g = guards.get(f);
    return "      "
        + (f.kind.named() ? f.name : "RESERVED")
        + (": {bits: " + (f.lsb + f.width - 1) + ":" + f.lsb)
        + (", default: 0x" + Long.toHexString(f.initial) + f.kind.keys)
        + (settling.contains(f) ? ", settle: 1 us" : "")
        + (g == null ? "" : ", write-when: " + g.a.name + " == " + g.aCode)
        + (g == null ? "" : (g.both ? " and " : " or ") + g.b.name + " == " + g.bCode)
        + "}\n";
  }
}
