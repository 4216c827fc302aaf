package dev.regsmith.generator.prose;

import dev.regsmith.generator.model.Recovery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sentences about what follows a fault. There are none where the spec does not say. */
public final class RecoveryProse {
  private RecoveryProse() {}

  public static List<String> of(@Nullable Recovery recovery) {
    return new Facts().addAll(effect(recovery)).addAll(reads(recovery)).toList();
  }

  /** Returns only the sentences on what stays off, and until when. */
  public static List<String> effect(@Nullable Recovery recovery) {
    if (recovery == null) {
      return List.of();
    } else if (recovery.staysOff() == Recovery.StaysOff.NOTHING) {
      return List.of("After the fault, the chip recovers by itself.");
    }
    String part = recovery.staysOff().keyword();
    String restart =
        recovery.restart() == null ? "" : ", or " + recovery.restart().value() + " goes to 0";
    return new Facts()
        .add(
            "After the fault, the "
                + part
                + " stays off until power or the enable pin is cycled"
                + restart
                + ".")
        .addFor(
            recovery.when(),
            when -> "That applies while " + when.text() + "; otherwise it recovers by itself.")
        .toList();
  }

  /** Returns only the sentence on a flag that one read does not clear. */
  public static List<String> reads(@Nullable Recovery recovery) {
    if (recovery == null || recovery.readsToClear() == 1) {
      return List.of();
    }
    String when =
        recovery.when() == null ? "" : " while " + recovery.when().text() + ", and otherwise one";
    return List.of("Clearing the flag takes " + recovery.readsToClear() + " reads" + when + ".");
  }
}
