package dev.regsmith.transports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import com.pi4j.plugin.mock.provider.i2c.MockI2CProvider;
import com.pi4j.plugin.mock.provider.i2c.MockI2CProviderImpl;
import dev.regsmith.runtime.BusException;
import dev.regsmith.runtime.I2cBus;
import org.junit.jupiter.api.Test;

/** Runs on Pi4J's mock, in which each device reads back what was written to it. */
class AnyAddressBusTest {
  private static final int ADAPTER = 99;

  private final Context pi4j = Pi4J.newContextBuilder().add(new MockI2CProviderImpl()).build();

  private I2cBus open(int adapter) {
    return Pi4jI2cBus.open(pi4j, MockI2CProvider.ID, adapter);
  }

  @Test
  void eachAddressHasOneDeviceAndEachAdapterOneLock() {
    try (I2cBus first = open(ADAPTER);
        I2cBus second = open(ADAPTER);
        I2cBus elsewhere = open(ADAPTER + 1)) {
      first.write(0x70, new byte[] {1}, 1);
      first.write(0x23, new byte[] {2}, 1);

      byte[] in = new byte[1];
      second.read(0x23, in, 1);

      assertThat(in).containsExactly(2);
      assertThat(pi4j.registry().allByType(I2C.class)).hasSize(2);
      assertThat(second.lock()).isSameAs(first.lock()).isNotSameAs(elsewhere.lock());
    }
  }

  @Test
  void theLastBusToCloseClosesTheDevicesAndTheyCanBeOpenedAgain() {
    I2cBus first = open(ADAPTER);
    I2cBus second = open(ADAPTER);
    first.write(0x23, new byte[] {1}, 1);

    first.close();
    first.close();
    second.write(0x23, new byte[] {2}, 1);
    assertThatThrownBy(() -> first.write(0x23, new byte[1], 1)).hasMessage("I2C bus 99 is closed");
    second.close();

    assertThat(pi4j.registry().allByType(I2C.class)).isEmpty();
    try (I2cBus third = open(ADAPTER)) {
      third.write(0x23, new byte[] {3}, 1);
    }
  }

  @Test
  void aDeviceThatCannotBeOpenedIsAFailureOfTheBus() {
    try (I2cBus bus = Pi4jI2cBus.open(pi4j, "no-such-provider", ADAPTER)) {
      assertThatThrownBy(() -> bus.write(0x23, new byte[1], 1))
          .hasMessageStartingWith("cannot open 0x23 on I2C bus 99")
          .isInstanceOfSatisfying(
              BusException.class,
              e -> assertThat(e.failureReason()).isEqualTo(BusException.Reason.BUS_FAILED));
      assertThatThrownBy(() -> bus.write(0x80, new byte[1], 1)).hasMessageContaining("7-bit");
    }
  }
}
