package dev.regsmith.generator.describe;

import dev.regsmith.generator.model.BusFrames;
import dev.regsmith.generator.model.Frame;
import java.util.stream.Collectors;

/** Writes the frames of one bus into a description. */
final class FrameLines {
  private FrameLines() {}

  /* frame spi read constant:1:1 address:7:0 data */
  static void write(Lines out, String bus, BusFrames frames) {
    out.line("frame", bus, "read", words(frames.read()));
    out.line("frame", bus, "write", words(frames.write()));
    if (frames.select() != null) {
      out.line("frame", bus, "select", words(frames.select()), "data");
    }
    for (int prefix : frames.commandPrefixes()) {
      out.line("frame", bus, "command", words(Frame.prefixed(prefix)));
    }
    if (frames.resultGap() > 0) {
      out.line("frame", bus, "result", "ignored:" + 8 * frames.resultGap(), "data");
    }
  }

  private static String words(Frame frame) {
    return frame.parts().stream().map(FrameLines::word).collect(Collectors.joining(" "));
  }

  private static String word(Frame.Part part) {
    String sized = part.kind().keyword() + (part.width() == 0 ? "" : ":" + part.width());
    return switch (part.kind()) {
      case CONSTANT, ADDRESS, CHIP -> sized + ":" + part.value();
      default -> sized;
    };
  }
}
