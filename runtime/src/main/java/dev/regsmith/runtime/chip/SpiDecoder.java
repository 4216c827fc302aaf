package dev.regsmith.runtime.chip;

import dev.regsmith.runtime.map.BusFrames;
import dev.regsmith.runtime.map.Command;
import dev.regsmith.runtime.map.Frame;
import dev.regsmith.runtime.map.RegisterMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Matches SPI transfers against a chip's frames and commands. */
final class SpiDecoder {
  private final ChipRegisters chip;
  private final RegisterMap map;
  private final Breaches breaches;
  private final ReadPointer pointer;
  private final RegisterTransfers registers;
  private final CommandTransfers commands;

  SpiDecoder(
      ChipRegisters chip,
      ReadPointer pointer,
      RegisterTransfers registers,
      CommandTransfers commands) {
    this.chip = chip;
    this.map = chip.bits.map;
    this.breaches = chip.breaches;
    this.pointer = pointer;
    this.registers = registers;
    this.commands = commands;
  }

  private BusFrames frames() {
    return Objects.requireNonNull(map.spi);
  }

  boolean answersLater(byte[] out, int length) {
    return frames().addressed(true).isAnsweredLater()
        && command(out, length) == null
        && !fetches(pointer.answering(), length);
  }

  void take(Exchange exchange) {
    int length = exchange.outLength();
    Command command = command(exchange.out(), length);
    if (command != null) {
      commands.run(command, exchange, !command.answersAtOnce());
      if (command.answersAtOnce()) {
        commands.answer(exchange, resultAt(command), length);
      }
    } else if (fetches(pointer.answering(), length)) {
      commands.answer(exchange, 0, length);
      pointer.setAnswering(null);
    } else if (!pointer.lastIsKnown()
        && map.registers.isEmpty()
        && map.commands.stream().anyMatch(c -> fetches(c, length))) {
      chip.note("an answer is left out, since its command is not in the capture");
      pointer.setAnswering(null);
    } else if (map.registers.isEmpty() || length == 0) {
      throw commands.unfit(exchange);
    } else {
      takeAddressed(exchange);
    }
  }

  private @Nullable Command command(byte[] out, int length) {
    return commands
        .candidates(out, length)
        .filter(c -> length(c) == length)
        .findFirst()
        .orElse(null);
  }

  private int resultAt(Command command) {
    return frames().resultAt(command, command.requestLength(false));
  }

  private int length(Command command) {
    return command.answersAtOnce()
        ? resultAt(command) + command.result.answerLength()
        : command.requestLength(true);
  }

  /** Returns whether a transfer is as long as the one that fetches a command's result later. */
  private static boolean fetches(@Nullable Command command, int length) {
    return command != null
        && command.takes != null
        && length > 0
        && length == command.result.answerLength();
  }

  private void takeAddressed(Exchange exchange) {
    int length = exchange.outLength();
    boolean read = isRead(exchange);
    Frame frame = frames().addressed(read);
    if (frame.sharesWord() && length != frame.headerBytes()) {
      throw breaches.malformed("a frame is " + frame.headerBytes() + " bytes, not " + length);
    } else if (length < frame.headerBytes()) {
      throw breaches.malformed("a frame ended within the register address");
    } else if (!frame.matches(exchange.out(), 0, length)) {
      throw commands.unfit(exchange);
    }
    DataAccess access = DataAccess.framed(frames(), frame, exchange.out(), 0, length);
    if (read) {
      registers.read(exchange, access);
    } else if (access.length() == 0 && !map.at(access.address()).isEmpty()) {
      String name = map.at(access.address()).get(0).name;
      throw breaches.malformed("a frame ended after the address of " + name + ", without data");
    } else {
      registers.write(frames(), exchange, access);
    }
  }

  /** A chip whose two frames look alike is only read, or only written. */
  private boolean isRead(Exchange exchange) {
    return frames().addressed(true).matches(exchange.out(), 0, exchange.outLength())
        && !(frames().addressed(false).matches(exchange.out(), 0, exchange.outLength())
            && map.registers.stream().anyMatch(register -> register.writable));
  }
}
