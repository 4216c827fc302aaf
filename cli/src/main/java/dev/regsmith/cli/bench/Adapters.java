package dev.regsmith.cli.bench;

import dev.regsmith.runtime.I2cBus;
import dev.regsmith.transports.LinuxI2cBus;
import java.nio.file.Path;

/** Opens real I²C buses. */
public interface Adapters {
  /**
   * Opens a device file.
   *
   * @param force whether to allow an address that a kernel driver owns
   */
  I2cBus open(Path device, boolean force);

  /** The kernel's i2c-dev. */
  final class Linux implements Adapters {
    @Override
    public I2cBus open(Path device, boolean force) {
      return force ? LinuxI2cBus.openForced(device) : LinuxI2cBus.open(device);
    }
  }
}
