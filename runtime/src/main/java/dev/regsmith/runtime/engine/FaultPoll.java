package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Asks the chip for its faults, and hands over those that any read has seen. */
final class FaultPoll {
  private FaultPoll() {}

  /** Reads every register with a fault in it, and stages the writes that acknowledge them. */
  static void poll(Core core) {
    core.refuseInBatch("takeFaults");
    List<Register> polled =
        core.map.faults.stream()
            .map(fault -> fault.slice().register())
            .distinct()
            .sorted(RegisterMap.ascending())
            .filter(core.port::shows)
            .toList();
    polled.forEach(core.port::want);
    core.port.readWanted();
    for (Register register : polled) {
      for (Value field : register.fields) {
        Slice slice = field.slices[0];
        Word word = slice.word();
        long raised = core.knowledge.value[word.slot] & word.fault & slice.mask();
        boolean clearable =
            field.effect == Value.Effect.ONE_CLEARS || field.effect == Value.Effect.ZERO_CLEARS;
        if (clearable && raised != 0) {
          core.staged.continuing(slice, 0).put(slice.index(), raised, ~word.idle);
        }
      }
    }
  }

  static BitSet take(Core core) {
    BitSet taken = new BitSet();
    for (int i = 0; i < core.map.faults.size(); i++) {
      Slice slice = core.map.faults.get(i).slice();
      taken.set(i, (core.knowledge.faults[slice.word().slot] & slice.mask()) != 0);
    }
    Arrays.fill(core.knowledge.faults, 0);
    return taken;
  }
}
