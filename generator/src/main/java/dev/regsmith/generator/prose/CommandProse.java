package dev.regsmith.generator.prose;

import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.CommandSettings;
import dev.regsmith.generator.number.Numbers;
import java.util.List;

/** The sentences about a command. */
public final class CommandProse {
  private CommandProse() {}

  public static List<String> of(ChipMap map, Command command) {
    return new Facts()
        .addIf(command.codeWidth() > 8, "Its code is sent high byte first.")
        .addIf(command.codeFields() != null, "It has fields inside the code itself.")
        .addAll(duration(command))
        .addIf(command.resets(), "It resets the chip.")
        .addIf(!command.checked(), RegisterProse.NO_CHECKSUM)
        .addIf(command.unacknowledged(), "The chip obeys it without acknowledging.")
        .addIf(command.duplex(), "Its result comes back during the clocks that send it.")
        .addIf(
            command.startBit(),
            "It starts with its first 1, at any clock, and its result moves with it.")
        .addIf(
            command.ignoredBits() != 0,
            "The chip ignores the bits " + Numbers.hex(command.ignoredBits()) + " of its code.")
        .addFor(CommandSettings.madeBy(map, command).orElse(null), name -> makes(command, name))
        .addFor(command.ends(), setting -> "It ends the setting " + setting.value() + ".")
        .addIf(command.probe(), "It can be sent at any time to see whether the chip answers.")
        .toList();
  }

  private static List<String> duration(Command command) {
    if (command.takes() == null) {
      return List.of();
    }
    String usual = command.typically() == null ? "" : ", typically " + command.typically().text();
    return List.of(
        "It takes up to " + command.takes().text() + usual + ".",
        command.result() == null
            ? "Nothing may be sent to the chip meanwhile."
            : "A plain read then fetches its result.");
  }

  private static String makes(Command command, String setting) {
    String what = setting.equals(command.name()) ? "a setting" : "the setting " + setting;
    return "It makes " + what + ", which a restore makes again.";
  }
}
