package dev.regsmith.drivers;

import dev.regsmith.runtime.Clock;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;

/** A simulated clock whose sleeps last until the test releases them, or until an interrupt. */
final class HeldClock implements Clock {
  private final Clock time;
  private final Semaphore sleepers = new Semaphore(0);
  private final CountDownLatch released = new CountDownLatch(1);

  HeldClock(Clock time) {
    this.time = time;
  }

  /** Returns once another thread has begun to sleep. */
  void awaitSleeper() {
    sleepers.acquireUninterruptibly();
  }

  void release() {
    released.countDown();
  }

  @Override
  public void sleep(long nanos) {
    time.sleep(nanos);
  }

  @Override
  public void sleepInterruptibly(long nanos) throws InterruptedException {
    sleepers.release();
    released.await();
    time.sleep(nanos);
  }

  @Override
  public long currentNanos() {
    return time.currentNanos();
  }
}
