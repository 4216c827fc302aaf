package dev.regsmith.transports;

import dev.regsmith.runtime.Bus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The monitor that all open buses on one device file share. It is the first of those buses, so that
 * a program with only one can keep drivers out with {@code synchronized (bus)}.
 */
final class DeviceLock {
  private static final Map<Object, DeviceLock> IN_USE = new HashMap<>();

  final Object monitor;

  /** The device file, or what stands for an adapter that has none. */
  private final Object adapter;

  private int buses;

  private DeviceLock(Object adapter, Object monitor) {
    this.adapter = adapter;
    this.monitor = monitor;
  }

  /** Counts a bus that has opened a device file, until it calls {@link #leave}. */
  static DeviceLock join(Path device, Bus bus) {
    return joinAdapter(withoutLinks(device), bus);
  }

  /** Does the same for an adapter without a device file. Equal objects stand for one adapter. */
  static DeviceLock joinAdapter(Object adapter, Bus bus) {
    synchronized (IN_USE) {
      DeviceLock lock = IN_USE.computeIfAbsent(adapter, absent -> new DeviceLock(adapter, bus));
      lock.buses++;
      return lock;
    }
  }

  void leave() {
    synchronized (IN_USE) {
      if (--buses == 0) {
        IN_USE.remove(adapter);
      }
    }
  }

  private static Path withoutLinks(Path device) {
    try {
      return device.toRealPath();
    } catch (IOException e) {
      // It was unplugged just after it was opened, which the first transfer will report.
      return device.toAbsolutePath();
    }
  }
}
