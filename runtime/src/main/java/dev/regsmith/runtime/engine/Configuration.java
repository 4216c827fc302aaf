package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.Snapshot;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the fields that software sets, from the chip or from what the driver remembers. */
final class Configuration {
  private Configuration() {}

  static Stream<Value> fields(RegisterMap map) {
    return map.registers.stream()
        .flatMap(register -> register.fields.stream())
        .filter(field -> field.configuration() && !field.resets);
  }

  static List<Register> registers(Stream<Value> fields) {
    return fields
        .map(field -> field.slices[0].register())
        .distinct()
        .sorted(RegisterMap.ascending().thenComparingInt(register -> register.id))
        .toList();
  }

  /** Reads those of the registers that can be read now and are not cached. */
  static void refresh(Core core, List<Register> registers) {
    List<Register> stale =
        registers.stream().filter(r -> r.readable && core.port.shows(r) && core.stale(r)).toList();
    stale.forEach(core.port::want);
    core.port.readWanted();
  }

  static Snapshot snapshot(Core core) {
    refresh(core, registers(fields(core.map)));
    Map<String, BigInteger> codes = new LinkedHashMap<>();
    fields(core.map)
        .filter(field -> core.port.shows(field.slices[0].register()))
        .filter(field -> field.readable || covered(field, core.knowledge::recallable))
        .forEach(field -> codes.put(field.name, field.wideCode(core.words)));
    return new Snapshot(core.map.chip, codes);
  }

  static Map<Value, BigInteger> resolve(RegisterMap map, Snapshot snapshot) {
    if (!snapshot.chip().equals(map.chip)) {
      throw new IllegalArgumentException(
          "this is a snapshot of " + snapshot.chip() + ", not of " + map.chip);
    }
    Map<String, BigInteger> left = new LinkedHashMap<>(snapshot.codes());
    Map<Value, BigInteger> target = new HashMap<>();
    fields(map)
        .filter(field -> left.containsKey(field.name))
        .forEach(field -> target.put(field, left.remove(field.name)));
    if (!left.isEmpty()) {
      throw new IllegalArgumentException(map.chip + " has no setting named " + left.keySet());
    }
    return target;
  }

  /** Returns what the driver wrote, and what else it has cached, which from now on counts so. */
  static Map<Value, BigInteger> remembered(Core core) {
    Knowledge knowledge = core.knowledge;
    for (Word word : core.map.words) {
      int slot = word.slot;
      long learnt = knowledge.known[slot] & word.keep & ~knowledge.intended[slot];
      knowledge.intent[slot] = Word.merge(knowledge.intent[slot], learnt, knowledge.value[slot]);
      knowledge.intended[slot] |= learnt;
    }
    return fields(core.map)
        .filter(field -> covered(field, word -> knowledge.intended[word.slot]))
        .collect(
            Collectors.toMap(
                field -> field, field -> field.wideCode(s -> knowledge.intent[s.word().slot])));
  }

  private static boolean covered(Value field, ToLongFunction<Word> bits) {
    return Arrays.stream(field.slices).allMatch(s -> (s.mask() & ~bits.applyAsLong(s.word())) == 0);
  }
}
