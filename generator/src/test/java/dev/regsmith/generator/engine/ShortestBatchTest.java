package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.runtime.engine.Engine;
import dev.regsmith.runtime.sim.RecordingBus;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** A batch costs no more bytes than the best way of cutting it up that a search can find. */
class ShortestBatchTest {
  private enum Sort {
    PLAIN("}"),
    GUARDED(", fields: {V: {bits: 7:0, write-when: LOCK == 0}}}"),
    WIDE(", width: 16}"),
    VOLATILE(", fields: {V: {bits: 7:0, volatile: true}}}"),
    READ_ONLY(", access: ro}"),
    MISSING("");

    private final String keys;

    Sort(String keys) {
      this.keys = keys;
    }

    int bytes() {
      return this == WIDE ? 2 : 1;
    }

    boolean steady() {
      return compareTo(WIDE) <= 0;
    }
  }

  /** A write that must be sent, and the registers that could be rewritten just before it. */
  private record Needed(int address, Set<Integer> harmless) {}

  private final List<Sort> sorts = new ArrayList<>();
  private int addressBytes;
  private int limit;

  @Property(seed = "7", tries = 250, shrinking = ShrinkingMode.OFF)
  void matchesABruteForceSearch(@ForAll long seed) {
    Random random = new Random(seed);
    addressBytes = 1 + random.nextInt(2);
    limit = addressBytes + 2 + random.nextInt(7);
    Rig rig = new Rig(spec(random), false, limit);
    RecordingBus bus = new RecordingBus(rig);
    Engine engine = new Engine(rig.description, bus, Rig.ADDRESS, true, bus.clock());
    Set<Integer> known = new HashSet<>();
    long[] values = new long[sorts.size()];
    engine.get(rig.id("LOCK"));
    for (int at = 0; at < sorts.size(); at++) {
      if (sorts.get(at).steady() && random.nextInt(6) > 0) {
        engine.read(rig.register("R" + at));
        known.add(at);
      }
    }
    bus.clear();
    List<Needed> needed = new ArrayList<>();
    engine.batch(
        () -> {
          for (int i = 0, at = 0;
              i < 9;
              i++, at = (at + 1 + random.nextInt(5) / 2) % values.length) {
            Sort sort = sorts.get(at);
            if (sort.steady() || sort == Sort.VOLATILE) {
              long code = random.nextInt(5);
              engine.write(rig.register("R" + at), code);
              if (!known.contains(at) || values[at] != code) {
                needed.add(new Needed(at, Set.copyOf(known)));
              }
              values[at] = code;
              if (sort.steady()) {
                known.add(at);
              }
            }
          }
        });
    assertThat(bus.wireBytes()).isEqualTo(cheapest(needed, 0));
    for (Needed write : needed) {
      assertThat(rig.chip.peek("R" + write.address)).isEqualTo(values[write.address]);
    }
  }

  private String spec(Random random) {
    StringBuilder yaml = new StringBuilder("bus: {auto-increment: true, byte-order: big");
    yaml.append(", address-width: " + 8 * addressBytes + "}\nregisters:\n  LOCK: {address: 99}\n");
    sorts.clear();
    for (int at = 0; at < 10; at++) {
      Sort sort =
          random.nextInt(3) > 0 ? Sort.PLAIN : RandomSpec.pick(random, List.of(Sort.values()));
      sorts.add(sort);
      yaml.append(sort == Sort.MISSING ? "" : "  R" + at + ": {address: " + at + sort.keys + "\n");
    }
    return yaml.toString();
  }

  /** Tries every end for the transfer that starts at {@code from}. */
  private int cheapest(List<Needed> needed, int from) {
    int best = from == needed.size() ? 0 : Integer.MAX_VALUE;
    int length = addressBytes;
    for (int last = from; last < needed.size(); last++) {
      Needed write = needed.get(last);
      int next = last == from ? write.address : needed.get(last - 1).address + 1;
      for (; next < write.address && write.harmless.contains(next); next++) {
        length += sorts.get(next).bytes();
      }
      length += sorts.get(write.address).bytes();
      if (next != write.address || length > limit) {
        break;
      }
      best = Math.min(best, 1 + length + cheapest(needed, last + 1));
    }
    return best;
  }
}
