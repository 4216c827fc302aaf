package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.regsmith.generator.engine.RandomCommands.Command;
import dev.regsmith.generator.engine.RandomCommands.Sent;
import dev.regsmith.runtime.Clock;
import dev.regsmith.runtime.ProcedureException;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.engine.ChipCall;
import dev.regsmith.runtime.engine.Engine;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Commands and procedures against a naive chip, with a fault at each place. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class CommandPropertiesTest {
  /** A driver and its chip. */
  private static final class Session {
    final NaiveCommandChip chip;
    int failures;
    int waits;
    int interruptAt = -1;
    private final RandomCommands spec;
    private final Engine engine;

    Session(RandomCommands spec, boolean cache) {
      this.spec = spec;
      this.chip = new NaiveCommandChip(spec);
      this.engine = new Engine(spec.description, chip, Rig.ADDRESS, cache, new WatchfulClock());
    }

    /** Sees that no wait holds the bus, and cuts one short before any time has passed. */
    private final class WatchfulClock implements Clock {
      @Override
      public void sleep(long nanos) {
        assertFalse(Thread.holdsLock(chip.lock()), "a wait holds the bus");
        chip.clock().sleep(nanos);
      }

      @Override
      public void sleepInterruptibly(long nanos) throws InterruptedException {
        if (waits++ == interruptAt) {
          throw new InterruptedException();
        }
        sleep(nanos);
      }
    }

    void send(Sent sent) {
      Command command = sent.command();
      chip.obeyed.clear();
      try (ChipCall call = engine.call()) {
        call.command(command.number());
        if (command.fieldBits() > 0) {
          call.field(spec.id(command, "BITS"), sent.field());
        }
        if (command.argument() > 0) {
          call.field(spec.id(command, "IN"), sent.argument());
        }
        long answer = call.send().answer().longValueExact();
        assertEquals(List.of(sent), chip.obeyed);
        assertEquals(chip.results.get(command), answer);
      } catch (TransferException failure) {
        failures++;
        assertThat(failure).hasMessageContaining(command.name());
      }
    }

    void run(int n) {
      List<Sent> wanted =
          spec.steps.stream()
              .map(
                  s ->
                      new Sent(
                          s.command(),
                          s.field(),
                          s.command().argument() == 0 ? 0 : s.argument() + n))
              .toList();
      chip.obeyed.clear();
      try (ChipCall call = engine.call()) {
        call.procedure(0).argument(n).run();
        assertEquals(wanted, chip.obeyed);
        int position = 0;
        if (!spec.prefixed) {
          assertEquals(chip.reading, call.wholeResult(position++));
        }
        for (Command command : spec.answering()) {
          assertEquals(chip.results.get(command), call.wholeResult(position++));
        }
      } catch (TransferException failure) {
        failures++;
        assertThat(failure).hasMessageFindingMatch("RUN, (step \\d|reading the results)");
        assertEquals(wanted.subList(0, chip.obeyed.size()), chip.obeyed);
      } finally {
        assertEquals(chip.overrunRead, engine.takeFaults(false).get(0), "the fault");
        chip.overrunRead = false;
      }
    }
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = "1")
  void whereverANackFallsOneCallThrowsAndTheNextWorks(@ForAll("seeds") long seed) {
    withAFaultAtEachPlace(seed, (chip, at) -> chip.acks.nackAt = at, chip -> chip.acks.position);
  }

  @Property(seed = "2", tries = 25)
  void whereverABitFlipsOneCallThrowsAndTheNextWorks(@ForAll("seeds") long seed) {
    withAFaultAtEachPlace(seed, (chip, at) -> chip.noise.flipAt = at, chip -> chip.noise.position);
  }

  private static void withAFaultAtEachPlace(
      long seed, ObjIntConsumer<NaiveCommandChip> inject, ToIntFunction<NaiveCommandChip> count) {
    Random random = new Random(seed);
    RandomCommands spec = new RandomCommands(random);
    List<Sent> singles = Stream.generate(() -> spec.any(random)).limit(3).toList();
    boolean cache = random.nextBoolean();
    for (int at = 0, places = 1; at <= places; at++) {
      Session session = new Session(spec, cache);
      inject.accept(session.chip, at);
      singles.forEach(session::send);
      session.run(7);
      places = count.applyAsInt(session.chip);
      inject.accept(session.chip, -1);
      session.run(100);
      assertEquals(at < places ? 1 : 0, session.failures, spec::toString);
    }
  }

  @Property(seed = "3")
  void whicheverWaitIsInterruptedTheNextCallWorks(@ForAll("seeds") long seed) {
    RandomCommands spec = new RandomCommands(new Random(seed));
    Session undisturbed = new Session(spec, false);
    undisturbed.run(0);
    for (int at = 0; at < undisturbed.waits; at++) {
      Session session = new Session(spec, false);
      session.interruptAt = at;
      ProcedureException thrown = assertThrows(ProcedureException.class, () -> session.run(0));
      assertThat(Thread.interrupted()).isTrue();
      assertThat(thrown).hasMessageFindingMatch("^interrupted; .*RUN, step \\d");
      session.run(1);
      assertEquals(0, session.failures);
    }
  }

  @Property(seed = "4")
  void commandsBehindAPrefixShareAsFewTransfersAsFit(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    RandomCommands spec = new RandomCommands(random, true);
    int transfers = 0;
    int room = 0;
    for (Sent sent : spec.steps) {
      int length = sent.command().codeBytes() + sent.command().argument();
      if (length > room) {
        transfers++;
        room = spec.maxTransfer - 1;
      }
      room = sent.command().micros() > 0 ? 0 : room - length;
    }
    Session session = new Session(spec, random.nextBoolean());
    session.run(0);
    assertEquals(transfers, session.chip.transfers, spec::toString);
  }
}
