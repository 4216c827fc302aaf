package dev.regsmith.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClockTest {
  @Test
  void anInterruptNeitherShortensTheWaitNorGetsLost() {
    long start = System.nanoTime();
    Thread.currentThread().interrupt();
    Clock.system().sleep(5_000_000);
    long waited = System.nanoTime() - start;
    assertThat(Thread.interrupted()).isTrue();
    assertThat(waited).isGreaterThanOrEqualTo(5_000_000);
  }
}
