package dev.regsmith.runtime.map;

import java.util.ArrayList;
import java.util.List;

/**
 * Expands the framing in the descriptions of releases 1.0.0 and 1.1.0 into frames.
 *
 * <pre>
 * regsmith 1 name address-bytes [paired-writes]
 * i2c|spi shift dummy-bytes burst-flag [read=flag] [write=flag] [prefix=byte,...] [delayed]
 *     [word=bytes header=mask]
 * </pre>
 */
final class ReleasedFraming {
  private ReleasedFraming() {}

  static BusFrames expand(Line chip, Line bus) {
    BusFrames frames = new BusFrames();
    String dummy = "ignored:" + 8 * bus.number(2);
    List<String> read = header(chip, bus, bus.number("read", 0));
    List<String> write = header(chip, bus, bus.number("write", 0));
    if (!bus.has("word")) {
      read.addAll(List.of(dummy, "data"));
      write.add("data");
    }
    if (bus.has("delayed")) {
      read.add("delayed");
    }
    if (chip.has("paired-writes")) {
      write.add("repeat");
    }
    frames.add("read", read);
    frames.add("write", write);
    frames.add("result", List.of(dummy, "data"));
    for (long prefix : bus.numbers("prefix")) {
      frames.add("command", List.of("constant:8:" + prefix, "data"));
    }
    return frames;
  }

  /** Returns one part for each bit of the header. */
  private static List<String> header(Line chip, Line bus, long ownFlag) {
    long direction = bus.number("read", 0) | bus.number("write", 0);
    long headerBits = bus.number("header", -1L);
    long shift = bus.number(1);
    List<String> parts = new ArrayList<>();
    for (long bit = 8 * (chip.number(3) + bus.number("word", 0)) - 1; bit >= 0; bit--) {
      long mask = 1L << bit;
      if ((mask & headerBits) == 0) {
        parts.add("data:1");
      } else if ((mask & direction) != 0) {
        parts.add((mask & ownFlag) == 0 ? "constant:1:0" : "constant:1:1");
      } else if ((mask & bus.number(3)) != 0) {
        parts.add("advance:1");
      } else {
        parts.add(bit < shift ? "ignored:1" : "address:1:" + (bit - shift));
      }
    }
    return parts;
  }
}
