package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.access.Connection;
import dev.regsmith.runtime.map.Command;
import dev.regsmith.runtime.map.Register;
import java.math.BigInteger;

/** Finds out whether anything answers at a chip's address, without changing the chip. */
final class Probe {
  private Probe() {}

  /**
   * Reads a register where that is harmless, or else sends the address alone. Some adapters cannot
   * do that. Then it sends the spec's probe command, or without one, reads a byte.
   *
   * @throws TransferException if nothing answers
   */
  static void requireAnswer(Engine engine) {
    Register harmless = engine.map.harmlessToRead();
    Connection connection = engine.io.connection;
    Command command = engine.map.probe;
    if (harmless != null) {
      engine.perform(() -> engine.io.read(harmless));
    } else if (!engine.perform(connection::probeByAddress)) {
      if (command == null) {
        engine.perform(connection::probeByRead);
      } else {
        engine.command(engine.map.commands.indexOf(command), BigInteger.ZERO);
      }
    }
  }
}
