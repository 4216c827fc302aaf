package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.map.Register;

/** Moves bytes through a register that is the end of a queue, in as many transfers as it takes. */
final class Fifos {
  private Fifos() {}

  static byte[] read(Core core, Register fifo, int count) {
    Link link = core.port.link;
    int chunk = prepare(core, fifo, count);
    byte[] data = new byte[count];
    for (int done = 0; done < count; done += chunk) {
      int length = Math.min(chunk, count - done);
      link.read(fifo, fifo.address, false, length);
      System.arraycopy(link.in, 0, data, done, length);
    }
    return data;
  }

  static void write(Core core, Register fifo, byte[] data) {
    Link link = core.port.link;
    int chunk = prepare(core, fifo, data.length);
    for (int done = 0; done < data.length; done += chunk) {
      int length = Math.min(chunk, data.length - done);
      System.arraycopy(data, done, link.out, link.header, length);
      link.write(fifo, fifo.address, false, length);
    }
  }

  /** Returns the most bytes per transfer that keeps entries whole. */
  private static int prepare(Core core, Register fifo, int count) {
    core.refuseInBatch("a FIFO access");
    if (count < 0 || count % fifo.bytes != 0) {
      throw new IllegalArgumentException(
          fifo.name + ": " + count + " is not a count of whole " + fifo.bytes + "-byte entries");
    }
    core.port.reach(fifo);
    return Math.max(1, core.port.link.capacity / fifo.bytes) * fifo.bytes;
  }
}
