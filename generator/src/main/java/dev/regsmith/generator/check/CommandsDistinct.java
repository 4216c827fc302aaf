package dev.regsmith.generator.check;

import dev.regsmith.generator.diagnostic.Diagnostic;
import dev.regsmith.generator.diagnostic.Diagnostics;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.Heading;
import dev.regsmith.generator.model.Register;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The chip can tell each command from the others and from an access to a register. */
final class CommandsDistinct implements Check {
  @Override
  public void run(ChipMap map, Diagnostics diagnostics) {
    Map<String, Heading> frames = new HashMap<>();
    if (!map.chip().commands().isEmpty()) {
      int addressWidth = map.chip().bus().addressWidth();
      for (ChipMap.Placed placed : map.registers()) {
        Register register = placed.register();
        if (register.access().writable()) {
          frames.put(frame(placed.address(), addressWidth, register, null), register.head());
        }
        if (register.access().readable()) {
          frames.put(frame(placed.address(), addressWidth, null, register), register.head());
        }
      }
    }
    for (Command command : map.chip().commands()) {
      long code = command.code().value();
      String frame = frame(code, command.codeWidth(), command.arguments(), command.result());
      Heading other = frames.putIfAbsent(frame, command.head());
      if (other != null) {
        diagnostics.add(
            new Diagnostic(
                    Problem.DUPLICATE_CODE,
                    command.code().at(),
                    command.head().name() + " looks the same on the wire as " + other.name(),
                    "check the code, or keep only one of the two")
                .withNote(other.at(), "the other is here"));
      }
    }
  }

  private static String frame(long code, int width, @Nullable Register out, @Nullable Register in) {
    return code
        + "/"
        + width
        + "/"
        + (out == null ? 0 : out.width())
        + "/"
        + (in == null ? 0 : in.width());
  }
}
