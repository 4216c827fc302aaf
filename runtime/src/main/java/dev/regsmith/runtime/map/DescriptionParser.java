package dev.regsmith.runtime.map;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads the description that the generator writes. Released drivers carry it, so version 1 may gain
 * lines and options but never lose one. Numbers in capitals refer to earlier lines, from 0.
 *
 * <pre>
 * regsmith 1 name address-bytes [auto-increment] [power-up=ns]
 * i2c|spi shift dummy-bytes burst-flag [read=flag] [write=flag]
 * register name address width access [little] [per-byte] [page=n] [fifo] [shares=REGISTER]
 *     [reset=hex known=hex]
 * field name msb:lsb access [signed] [codes=ranges] [effect=E] [read-clears] [changing] [live]
 *     [resets] [settle=ns]
 * reserved - msb:lsb access
 * composite name VALUE,... access [signed] [codes=ranges] [commit=REGISTER] [read=REGISTER,...]
 * fault name VALUE [bit]
 * command name code code-bytes argument-bytes result-bytes [little]
 * guard VALUE condition text | layout REGISTER condition text | advice - condition text
 * identity VALUE code | pages VALUE
 * </pre>
 *
 * A condition is postfix, joined by semicolons: {@code VALUE:ranges}, {@code and}, {@code or}.
 * Names are percent-encoded where they hold a space, a plus or a percent sign.
 */
final class DescriptionParser {
  private final RegisterMap map = new RegisterMap();
  private int addressBytes;

  RegisterMap parse(List<String> description) {
    String.join("", description).lines().map(Line::new).forEach(this::read);
    for (Register register : map.registers) {
      BitRules.complete(register);
      for (Register next : map.at(register.address + register.span)) {
        register.following = register.adjoins(next) ? next : register.following;
      }
    }
    return map;
  }

  private void read(Line line) {
    switch (line.text(0)) {
      case "regsmith" -> header(line);
      case "i2c" -> map.i2c = framing(line);
      case "spi" -> map.spi = framing(line);
      case "register" -> register(line);
      case "field", "reserved" -> field(line);
      case "composite" -> composite(line);
      case "fault" -> fault(line);
      case "command" -> command(line);
      case "guard" -> guard(value(line.text(1)), rule(line));
      case "layout" -> layout(register(line.text(1)), rule(line));
      case "advice" -> map.advice.add(rule(line));
      case "identity" ->
          map.identity.add(new Condition.In(value(line.text(1)), Ranges.parse(line.text(2))));
      case "pages" -> map.pageSelector = selector(value(line.text(1)));
      default -> throw tooNew();
    }
  }

  private void header(Line line) {
    if (line.number(1) != 1) {
      throw tooNew();
    }
    map.chip = line.text(2);
    addressBytes = (int) line.number(3);
    map.autoIncrement = line.has("auto-increment");
    map.powerUpNanos = line.number("power-up", 0);
  }

  private static IllegalArgumentException tooNew() {
    return new IllegalArgumentException(
        "this driver needs a newer regsmith-runtime: use the version that generated it");
  }

  private Framing framing(Line line) {
    return new Framing(
        addressBytes,
        (int) line.number(1),
        line.number("read", 0),
        line.number("write", 0),
        line.number(3),
        (int) line.number(2));
  }

  private void register(Line line) {
    int width = (int) line.number(3);
    Word[] words = new Word[(width + 63) / 64];
    for (int i = 0; i < words.length; i++) {
      if (line.has("shares")) {
        words[i] = register(line.text("shares")).words[i];
      } else {
        words[i] = new Word(map.words.size(), Math.min(64, width - 64 * i));
        map.words.add(words[i]);
      }
      if (line.has("reset")) {
        words[i].reset |= new BigInteger(line.text("reset"), 16).shiftRight(64 * i).longValue();
        words[i].resetKnown |=
            new BigInteger(line.text("known"), 16).shiftRight(64 * i).longValue();
      }
    }
    map.add(new Register(map.registers.size(), line, words));
  }

  private Register register(String id) {
    return map.registers.get(Integer.parseInt(id));
  }

  private void field(Line line) {
    Register register = map.registers.get(map.registers.size() - 1);
    String bits = line.text(2);
    int msb = Integer.parseInt(bits.substring(0, bits.indexOf(':')));
    int lsb = Integer.parseInt(bits.substring(bits.indexOf(':') + 1));
    Value field = new Value(register.name + "." + line.text(1), line, Slice.of(register, msb, lsb));
    if (line.text(0).equals("reserved")) {
      BitRules.reserve(field);
      return;
    }
    BitRules.claim(field, line.has("read-clears"), line.has("changing") || register.fifo);
    register.ruled |= field.settleNanos > 0;
    register.barrier |= field.resets;
    register.fields.add(field);
    map.values.add(field);
  }

  private void composite(Line line) {
    Register commit = line.has("commit") ? register(line.text("commit")) : null;
    List<Slice> slices = new ArrayList<>();
    String[] parts = line.text(2).split(",", -1);
    for (int i = parts.length - 1, offset = 0; i >= 0; offset += value(parts[i--]).width) {
      for (Slice s : value(parts[i]).slices) {
        slices.add(new Slice(s.register(), s.index(), s.shift(), s.mask(), offset + s.offset()));
      }
    }
    slices.sort(Comparator.comparing(Slice::register, RegisterMap.ascending()));
    Stream<Register> readOrder =
        line.has("read")
            ? Arrays.stream(line.text("read").split(",", -1)).map(this::register)
            : slices.stream().map(Slice::register).distinct();
    Register[] reads = readOrder.toArray(Register[]::new);
    slices.sort(Comparator.comparing(slice -> slice.register() == commit));
    Value composite = new Value(line.text(1), line, slices.toArray(Slice[]::new));
    composite.readOrder = reads;
    slices.sort(Comparator.comparing(slice -> Arrays.asList(reads).indexOf(slice.register())));
    composite.slicesAsRead = slices.toArray(Slice[]::new);
    composite.capturedOnRead = line.has("read");
    if (commit != null) {
      composite.commit = commit;
      slices.forEach(slice -> BitRules.latch(slice, commit));
    }
    map.values.add(composite);
  }

  private void fault(Line line) {
    Value field = value(line.text(2));
    Slice slice = field.slices[0];
    if (line.size() > 3) {
      int bit = 64 * slice.index() + slice.shift() + (int) line.number(3);
      slice = Slice.of(slice.register(), bit, bit)[0];
    }
    slice.word().fault |= slice.mask();
    map.faults.add(new Fault(line.text(1), field, slice));
  }

  private void command(Line line) {
    map.commands.add(
        new Command(
            line.text(1),
            line.number(2),
            (int) line.number(3),
            (int) line.number(4),
            (int) line.number(5),
            line.has("little")));
  }

  private static void guard(Value field, Rule rule) {
    field.guard = rule;
    field.slices[0].register().ruled = true;
  }

  private static void layout(Register register, Rule rule) {
    register.when = rule;
    register.ruled = true;
    rule.condition().tests().forEach(test -> selector(test.value()));
  }

  private static Value selector(Value value) {
    for (Slice slice : value.slices) {
      slice.register().barrier = true;
    }
    return value;
  }

  private Rule rule(Line line) {
    Deque<Condition> stack = new ArrayDeque<>();
    for (String term : line.text(2).split(";", -1)) {
      int colon = term.indexOf(':');
      if (colon < 0) {
        Condition right = stack.pop();
        stack.push(new Condition.Pair(term.equals("and"), stack.pop(), right));
      } else {
        Ranges ranges = Ranges.parse(term.substring(colon + 1));
        stack.push(new Condition.In(value(term.substring(0, colon)), ranges));
      }
    }
    return new Rule(stack.pop(), line.rest(3));
  }

  private Value value(String id) {
    return map.values.get(Integer.parseInt(id));
  }
}
