package dev.regsmith.generator.model;

import dev.regsmith.generator.number.Numbers;
import dev.regsmith.runtime.engine.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What a field does beyond holding bits.
 *
 * @param selfClearing whether a write starts an action, after which it returns to its default
 * @param isVolatile whether hardware changes it although software can write it
 * @param resets whether writing it resets the chip
 * @param identity whether its default tells this chip from others
 * @param settle the seconds that must pass between a change and the next access
 * @param constant whether it never changes, so that one read is enough
 * @param setting whether it holds a setting although it cannot be read
 * @param lasting of a volatile field, the codes that are settings and not one-off actions
 * @param writeLast whether it is restored after everything else
 * @param trigger the code that starts the action of a self-clearing bit, if the spec says
 * @param resetCode the one code that resets the chip, if not all do
 */
public record Behaviour(
    FaultKind fault,
    boolean readClears,
    OnWrite onWrite,
    boolean selfClearing,
    boolean isVolatile,
    boolean resets,
    boolean identity,
    double settle,
    boolean constant,
    boolean setting,
    @Nullable CodeSet lasting,
    boolean writeLast,
    OptionalLong trigger,
    OptionalLong resetCode) {

  /** A field that only holds bits. */
  public static final Behaviour PLAIN = holding(0, false, false);

  /** Returns the behaviour of bits that have no side effects. */
  public static Behaviour holding(double settle, boolean constant, boolean setting) {
    return new Behaviour(
        FaultKind.NONE,
        false,
        OnWrite.STORES,
        false,
        false,
        false,
        false,
        settle,
        constant,
        setting,
        null,
        false,
        OptionalLong.empty(),
        OptionalLong.empty());
  }

  /** Whether a field reports a fault, and for how long. */
  public enum FaultKind {
    NONE,
    /** Until it is cleared by a read, a write or a reset. */
    LATCHED,
    /** As long as its cause. */
    LIVE
  }

  /** What writing does. */
  public enum OnWrite {
    STORES,
    ONE_CLEARS,
    ONE_SETS,
    ONE_TOGGLES,
    ZERO_CLEARS;

    public String keyword() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Returns one sentence for each thing that a user of the field should know. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>(0);
    if (fault == FaultKind.LIVE) {
      sentences.add("A fault flag that is set as long as its cause lasts.");
    } else if (fault == FaultKind.LATCHED) {
      boolean clearable = readClears || onWrite != OnWrite.STORES;
      sentences.add("A fault flag that stays set until " + (clearable ? "cleared." : "reset."));
    }
    if (readClears) {
      sentences.add("Reading clears it.");
    }
    switch (onWrite) {
      case ONE_CLEARS -> sentences.add("Writing 1 clears it.");
      case ONE_SETS -> sentences.add("Writing 1 sets it.");
      case ONE_TOGGLES -> sentences.add("Writing 1 toggles it.");
      case ZERO_CLEARS -> sentences.add("Writing 0 clears it.");
      case STORES -> {}
    }
    if (resetCode.isPresent()) {
      sentences.add("Writing " + Numbers.hex(resetCode.getAsLong()) + " resets the chip.");
    } else if (trigger.isPresent() && !resets) {
      sentences.add(
          "Writing " + trigger.getAsLong() + " starts its action; other writes send the opposite.");
    } else if (selfClearing) {
      sentences.add(resets ? "Writing it resets the chip." : "It clears itself.");
    }
    if (isVolatile) {
      sentences.add("Hardware can change it.");
    }
    if (identity) {
      sentences.add("It identifies the chip.");
    }
    if (constant) {
      sentences.add("It never changes, and is read once.");
    }
    if (setting) {
      sentences.add("It holds what was last written.");
    }
    if (lasting != null) {
      sentences.add(
          "A restore sets it again if the program last set it to one of the codes "
              + lasting
              + ".");
    }
    if (writeLast) {
      sentences.add("It is restored after everything else.");
    }
    if (settle > 0) {
      sentences.add("A change needs " + Require.format(settle * 1e6, "µs") + " to settle.");
    }
    return sentences;
  }
}
