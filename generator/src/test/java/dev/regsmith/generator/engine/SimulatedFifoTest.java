package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What a simulator keeps of the bytes that are written to a FIFO. */
class SimulatedFifoTest {
  private static final int LIMIT = 4 * 1024 * 1024;

  private final Rig rig = Rig.plain("registers: {DATA: {address: 0, fifo: true}}");

  @Test
  void everyByteUpToTheLimitIsKept() {
    assertThat(Arrays.equals(fill(), rig.chip.drain("DATA"))).isTrue();
    assertThat(rig.chip.drain("DATA")).isEmpty();
  }

  @Test
  void pastTheLimitTheProgramGoesOnAndTheNextDrainReportsTheLoss() {
    fill();
    rig.send("00 01");

    assertThatIllegalStateException()
        .isThrownBy(() -> rig.chip.drain("DATA"))
        .withMessageStartingWith("4194305 bytes were written to DATA since it was last drained");
    rig.send("00 02 03");
    assertThat(rig.chip.drain("DATA")).containsExactly(2, 3);
  }

  private byte[] fill() {
    byte[] data = new byte[LIMIT];
    new Random(1).nextBytes(data);
    byte[] transfer = new byte[1 + 1024];
    for (int sent = 0; sent < LIMIT; sent += 1024) {
      System.arraycopy(data, sent, transfer, 1, 1024);
      rig.bus.write(Rig.ADDRESS, transfer, transfer.length);
    }
    return data;
  }
}
