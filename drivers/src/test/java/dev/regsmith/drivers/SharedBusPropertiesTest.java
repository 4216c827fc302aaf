package dev.regsmith.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedBusPropertiesTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void everyThreadEndsAndEveryReadingIsOfTheRightChip(long seed) throws InterruptedException {
    assertThat(new SharedBusTrial(seed).call()).isEmpty();
  }
}
