package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.generator.Specs;
import dev.regsmith.generator.describe.Description;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Fault;
import dev.regsmith.runtime.GuardException;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.engine.Driver;
import dev.regsmith.runtime.engine.Engine;
import dev.regsmith.runtime.sim.RecordingBus;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import dev.regsmith.runtime.sim.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The engine's shortcut changes nothing but speed. A batch within a batch never takes it. */
class ShortcutTest {
  private static final List<ChipMap> CHIPS =
      Stream.of("mpq3326a", "mp3372").map(Specs::catalogue).toList();

  @Property(seed = "20261220", tries = 150)
  void sendsAndReportsWhatTheGeneralPathDoes(@ForAll long seed) {
    assertThat(story(seed, false)).isEqualTo(story(seed, true));
  }

  private static List<Object> story(long seed, boolean general) {
    Random random = new Random(seed);
    ChipMap map = CHIPS.get(random.nextInt(2));
    List<String> description = List.of(Description.of(map));
    SimulatedI2cBus board = new SimulatedI2cBus();
    Simulator chip = board.attach(1, new Simulator(description));
    RecordingBus bus = new RecordingBus(board);
    Engine engine = new Engine(description, bus, 1, false, bus.clock());
    List<ChipMap.Item> settings =
        map.items().stream().filter(item -> item.value().access().writable()).toList();
    List<Object> story = new ArrayList<>();
    for (int operation = 0; operation < 8; operation++) {
      int count = 1 + random.nextInt(4);
      Random choices = new Random(random.nextLong());
      Runnable writes =
          () -> {
            for (int i = 0; i < count; i++) {
              ChipMap.Item item = settings.get(choices.nextInt(settings.size()));
              engine.set(item.id(), choices.nextInt(1 << item.value().width()));
            }
          };
      Fault.of(map).stream()
          .limit(1)
          .forEach(fault -> chip.preset(fault.field().path(), random.nextInt(2)));
      chip.nackAfterTransfers(random.nextInt(12));
      try {
        if (general) {
          engine.batch(() -> engine.batch(writes));
        } else if (count == 1) {
          writes.run();
        } else {
          engine.batch(writes);
        }
      } catch (TransferException | GuardException | IllegalArgumentException e) {
        story.add(e.getMessage());
      }
      story.add(engine.takeFaults(false));
    }
    chip.nackAfterTransfers(Integer.MAX_VALUE);
    chip.powerCycle();
    new Driver(engine) {}.restore();
    story.add(bus.transfers());
    return story;
  }
}
