package dev.regsmith.transports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiConfigBuilder;
import com.pi4j.plugin.mock.provider.spi.MockSpi;
import com.pi4j.plugin.mock.provider.spi.MockSpiProviderImpl;
import dev.regsmith.runtime.BusException;
import org.junit.jupiter.api.Test;

class Pi4jSpiBusTest {
  private static final SpiConfig CONFIG =
      SpiConfigBuilder.newInstance(null).id("chip").address(0).build();
  private static final byte[] OUT = {1, 2, 3};

  /** Pi4J's mock, with the result that a real provider would give. */
  private static final class Reporting extends MockSpi {
    private final int result;
    private int closes;

    Reporting(int result) {
      super(new MockSpiProviderImpl(), CONFIG);
      this.result = result;
    }

    @Override
    public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int length) {
      super.transfer(write, writeOffset, read, readOffset, length);
      return result;
    }

    @Override
    public void close() {
      closes++;
    }
  }

  @Test
  void successIsZeroOrTheLength() {
    for (MockSpi device :
        new MockSpi[] {new MockSpi(new MockSpiProviderImpl(), CONFIG), new Reporting(2)}) {
      device.write(new byte[] {8, 9});
      byte[] in = new byte[3];

      new Pi4jSpiBus(device).transfer(OUT, in, 2);

      assertThat(in).containsExactly(8, 9, 0);
      assertThat(device.readEntireMockBuffer()).containsExactly(1, 2);
    }
  }

  @Test
  void anyOtherResultIsAFailure() {
    assertThatThrownBy(() -> new Pi4jSpiBus(new Reporting(-1)).transfer(OUT, new byte[2], 2))
        .isInstanceOf(BusException.class)
        .hasMessageContaining("SPI device chip failed with -1");
    assertThatThrownBy(() -> new Pi4jSpiBus(new Reporting(1)).transfer(OUT, new byte[2], 2))
        .hasMessageEndingWith("moved 1 of 2 bytes");
  }

  @Test
  void theDeviceIsClosedOnceAndNeverUsedAgain() {
    Reporting device = new Reporting(2);
    Pi4jSpiBus bus = new Pi4jSpiBus(device);
    bus.close();
    bus.close();

    assertThatThrownBy(() -> bus.transfer(OUT, new byte[2], 2)).hasMessageEndingWith("is closed");
    assertThat(device.closes).isOne();
  }
}
