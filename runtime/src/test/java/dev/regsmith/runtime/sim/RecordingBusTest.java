package dev.regsmith.runtime.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.runtime.BusException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordingBusTest {
  private final SimulatedI2cBus chips = new SimulatedI2cBus();
  private final RecordingBus bus = new RecordingBus(chips);

  @Test
  void recordsTransfersAndCountsEveryByteOnTheWire() {
    chips.attach(0x28, new Simulator(List.of("regsmith 1 Demo 1\ni2c 0 0 0\nregister R 5 16 rw")));
    bus.write(0x28, new byte[] {5, 0x3F, (byte) 0xA6, 9}, 3);
    bus.writeRead(0x28, new byte[] {5, 9}, 1, new byte[4], 2);
    assertThat(bus.writes()).containsExactly("05 3F A6");
    assertThat(bus.transfers().get(1).read()).isEqualTo("3F A6");
    assertThat(bus.transfers())
        .map(Object::toString)
        .containsExactly("w3@0x28 0x05 0x3f 0xa6", "w1@0x28 0x05 r2");
    assertThat(bus.wireBytes()).isEqualTo(4 + 5);
    bus.clear();
    assertThat(bus.transfers()).isEmpty();
  }

  @Test
  void recordsAFailureAndKeepsTheClock() {
    assertThatThrownBy(() -> bus.writeRead(0x28, new byte[] {5}, 1, new byte[1], 1))
        .isInstanceOf(BusException.class);
    assertThat(bus.transfers()).containsExactly(new RecordingBus.Transfer(0x28, "05", 1, ""));
    assertThat(bus.clock()).isSameAs(chips.clock());
  }
}
