package dev.regsmith.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.regsmith.example.chips.mp3372panel.Mp3372Panel;
import dev.regsmith.example.chips.mp3372panel.Mp3372PanelSimulator;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Mp3372PanelTest {
  @Test
  void startsAtTwentyMilliampsAndGoesNoHigher() {
    var bus = new SimulatedI2cBus();
    bus.attach(0x28, new Mp3372PanelSimulator());
    var panel = new Mp3372Panel(bus, 0x28);

    assertEquals(20.0, panel.current().getIsetMilliamps(), 1e-9);
    assertEquals(Set.of(1, 2, 3, 4), panel.channelEnable().getAll());
    assertThrows(IllegalArgumentException.class, () -> panel.current().setIsetMilliamps(25));
  }
}
