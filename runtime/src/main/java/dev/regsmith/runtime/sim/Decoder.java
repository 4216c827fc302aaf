package dev.regsmith.runtime.sim;

import dev.regsmith.runtime.map.Command;
import dev.regsmith.runtime.map.Framing;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Value;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Turns the bytes of one transfer into accesses to a simulated chip's registers and commands. */
final class Decoder {
  final Map<Command, UnaryOperator<BigInteger>> handlers = new HashMap<>();

  private final Silicon silicon;
  private final RegisterMap map;

  Decoder(Silicon silicon) {
    this.silicon = silicon;
    this.map = silicon.map;
  }

  /** Returns the command that a frame starts with, if the frame is as long as {@code fits} says. */
  Optional<Command> command(byte[] out, int length, Predicate<Command> fits) {
    return map.commands.stream()
        .filter(command -> length >= command.codeBytes() && fits.test(command))
        .filter(
            c -> Arrays.equals(out, 0, c.codeBytes(), c.request(BigInteger.ZERO), 0, c.codeBytes()))
        .findFirst();
  }

  void run(Command command, byte[] out, byte[] in, int position) {
    silicon.requireReady();
    BigInteger arguments = command.decode(out, command.codeBytes(), command.argumentBytes());
    BigInteger result = handlers.getOrDefault(command, a -> BigInteger.ZERO).apply(arguments);
    command.encode(result, in, position, command.resultBytes());
  }

  /**
   * Moves the bytes {@code from} to {@code to} of a buffer, starting at the header's address.
   *
   * @param cutShort whether a NACK ended the transfer, so that a half-written register is dropped
   */
  void access(
      Framing framing, long header, boolean read, byte[] data, int from, int to, boolean cutShort) {
    long address = framing.address(header);
    boolean advances = map.autoIncrement && (header & framing.burstFlag()) == framing.burstFlag();
    int position = from;
    do {
      silicon.requireReady();
      Register register = find(address, read);
      if (register.fifo) {
        queue(register, read, data, position, to);
        return;
      }
      int first = (int) (address - register.address);
      int count = Math.min(register.bytes - first, to - position);
      if (!advances && to - position > (register.span > 1 ? 1 : count)) {
        throw silicon.breach(
            "a transfer ran on past " + register.name + ", but the address does not advance");
      }
      if (read) {
        silicon.read(register, first, first + count, data, position);
      } else if (count == register.bytes || (count > 0 && register.span > 1)) {
        silicon.write(register, first, first + count, data, position);
      } else if (count > 0 && !cutShort) {
        throw silicon.breach(
            register.name + " got " + count + " of its " + register.bytes + " bytes");
      }
      position += count;
      address = register.address + register.span;
    } while (position < to);
  }

  private Register find(long address, boolean read) {
    Value selector = map.pageSelector;
    long page = selector == null ? Register.ANY_PAGE : selector.code(silicon::word);
    return map.at(address).stream()
        .filter(register -> register.page == Register.ANY_PAGE || register.page == page)
        .filter(register -> register.when == null || silicon.holds(register.when))
        .min(Comparator.comparing(register -> !(read ? register.readable : register.writable)))
        .orElseThrow(
            () -> silicon.breach(String.format("no register is at address 0x%02X", address)));
  }

  private void queue(Register fifo, boolean read, byte[] data, int from, int to) {
    if (!read) {
      silicon
          .written
          .computeIfAbsent(fifo, r -> new ByteArrayOutputStream())
          .write(data, from, to - from);
      return;
    }
    silicon.readHooks.getOrDefault(fifo, () -> {}).run();
    Deque<Byte> waiting = silicon.toRead.getOrDefault(fifo, new ArrayDeque<>());
    if (waiting.size() < to - from) {
      throw silicon.breach(
          (to - from) + " bytes were read from " + fifo.name + ", which holds " + waiting.size());
    }
    for (int i = from; i < to; i++) {
      data[i] = waiting.remove();
    }
  }
}
