package dev.regsmith.runtime.state;

/**
 * A {@code wait} of a procedure, and how long it last took. All the settings that the steps before
 * it made share this object, so that a restore waits only once, after the last of them.
 */
public final class Pause {
  private long nanos;

  public long nanos() {
    return nanos;
  }

  public void took(long duration) {
    nanos = duration;
  }
}
