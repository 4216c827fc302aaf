package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.IdentityException;
import dev.regsmith.runtime.Snapshot;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.map.Condition;
import dev.regsmith.runtime.map.Rule;
import dev.regsmith.runtime.map.Value;
import dev.regsmith.runtime.map.Word;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What every generated driver can do. Each operation is atomic across threads. A failed transfer
 * throws {@link TransferException} and is never retried.
 */
public abstract class Driver {
  private final Engine engine;
  private final Core core;

  /** Makes a driver over an engine. */
  protected Driver(Engine engine) {
    this.engine = engine;
    this.core = engine.core;
  }

  /**
   * Runs {@code calls}, holds back this driver's writes, and then sends them in the same order.
   *
   * <p>If {@code calls} throws, or a guard would be broken, nothing is written. Consecutive writes
   * to different fields of one register become one write, unless a field has a guard or a settling
   * time, and ascending writes become bursts where the chip allows. A read within the batch happens
   * at once, and shows the writes held back.
   */
  public final void batch(Runnable calls) {
    engine.batch(calls);
  }

  /** Empties the cache, for when something else may have changed the chip. */
  public final void invalidate() {
    synchronized (engine.lock()) {
      core.knowledge.forgetAll();
    }
  }

  /** Reads the chip's configuration. Layouts that the present mode hides are left out. */
  public final Snapshot snapshot() {
    return engine.atomically(() -> Configuration.snapshot(core));
  }

  /**
   * Brings the chip to a configuration. It writes only what differs, in an order that its guards
   * allow.
   *
   * @throws IllegalArgumentException if the snapshot is of another kind of chip
   */
  public final void restore(Snapshot snapshot) {
    Map<Value, BigInteger> target = Configuration.resolve(core.map, snapshot);
    engine.operate(() -> new Restorer(core, target).stage());
  }

  /**
   * Puts back, after a brown-out, all that this driver has written or cached. It waits for the chip
   * to power up, and may be called again if it fails.
   */
  public final void restore() {
    synchronized (engine.lock()) {
      Map<Value, BigInteger> target =
          engine.atomically(
              () -> {
                core.refuseInBatch("restore");
                return Configuration.remembered(core);
              });
      long[] intent = core.knowledge.intent.clone();
      long[] intended = core.knowledge.intended.clone();
      core.knowledge.forgetAll();
      core.port.link.expectPowerUp();
      try {
        engine.operate(() -> new Restorer(core, target).stage());
      } finally {
        // A field that was moved aside for a guard must not become what the next attempt aims at.
        for (int slot = 0; slot < intent.length; slot++) {
          core.knowledge.intent[slot] =
              Word.merge(core.knowledge.intent[slot], intended[slot], intent[slot]);
        }
      }
    }
  }

  /** Returns each piece of the datasheet's advice that the chip's settings go against. */
  public final List<String> validate() {
    return engine.atomically(
        () ->
            core.map.advice.stream()
                .filter(rule -> !rule.condition().holds(value -> value.code(core.words)))
                .map(Rule::text)
                .toList());
  }

  /**
   * Reads the fields that identify the chip, if its spec names any. It never uses the cache.
   *
   * @throws IdentityException if one holds another code than this kind of chip has
   */
  public final void checkIdentity() {
    engine.operate(() -> core.map.identity.forEach(this::checkIdentity));
  }

  private void checkIdentity(Condition.In expected) {
    Value field = expected.value();
    Arrays.stream(field.readOrder).forEach(core.port::read);
    long code = field.code(core.words);
    if (!expected.ranges().contains(code)) {
      throw new IdentityException(
          String.format(
              "%s: %s is 0x%02X, but this chip's is 0x%02X",
              this, field.name, code, expected.ranges().first(0)));
    }
  }

  /** Returns the chip's name and address. */
  @Override
  public final String toString() {
    return core.port.link.label;
  }
}
