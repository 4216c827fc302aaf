package dev.regsmith.generator.describe;

import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.formula.Expr;
import dev.regsmith.generator.model.Behaviour;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.model.CodeTest;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.Composite;
import dev.regsmith.generator.model.Fault;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.model.Formula;
import dev.regsmith.generator.model.Given;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.model.Value;
import dev.regsmith.generator.model.Wiring;
import dev.regsmith.generator.number.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a chip's description, in the format that the runtime's {@code DescriptionParser} sets out.
 * Generated code carries it as a constant; the command line hands it to the engine directly. The
 * engine's numbers are those of {@link ChipMap}, of {@link Fault#of} and of the chip's commands.
 */
public final class Description {
  private static final int LONGEST_RULE_TEXT = 1000;

  private final ChipMap map;
  private final StringBuilder out = new StringBuilder();

  /** The registers so far at each address that has several layouts. */
  private final Map<String, List<Placed>> layouts = new HashMap<>();

  private Description(ChipMap map) {
    this.map = map;
  }

  public static String of(ChipMap map) {
    return new Description(map).write();
  }

  private String write() {
    Chip chip = map.chip();
    bus(chip.bus());
    for (Placed placed : map.registers()) {
      Given<String> overlays = placed.register().overlays();
      if (overlays != null) {
        layouts.putIfAbsent(placed.prefix() + overlays.value(), new ArrayList<>());
      }
    }
    int next = 0;
    for (Placed placed : map.registers()) {
      next = composites(next, placed.firstItem());
      register(placed);
      next += placed.register().named().size();
    }
    composites(next, map.items().size());
    for (Fault fault : Fault.of(map)) {
      start("fault").append(fault.name()).append(' ').append(fault.field().id());
      fault.bit().ifPresent(bit -> out.append(' ').append(bit));
    }
    chip.commands().forEach(this::command);
    rules();
    return out.append('\n').toString();
  }

  private void bus(Wiring bus) {
    out.append("regsmith 1 ")
        .append(name(map.chip().name()))
        .append(' ')
        .append(bus.addressWidth() / 8);
    option("auto-increment", bus.autoIncrement());
    nanos("power-up", bus.powerUp());
    if (bus.i2c() != null) {
      start("i2c 0 0").append(Numbers.hex(bus.i2c().burstFlag()));
    }
    Wiring.Spi spi = bus.spi();
    if (spi != null) {
      start("spi").append(spi.addressShift()).append(' ').append(spi.dummyBytes());
      out.append(' ').append(Numbers.hex(spi.burstFlag()));
      out.append(" read=").append(Numbers.hex(spi.readFlag()));
      out.append(" write=").append(Numbers.hex(spi.writeFlag()));
    }
  }

  private void register(Placed placed) {
    Register register = placed.register();
    start("register").append(name(placed.path())).append(' ').append(Numbers.hex(placed.address()));
    out.append(' ').append(register.width()).append(' ').append(register.access().keyword());
    option("little", register.littleEndian());
    option("per-byte", register.span() > 1);
    option("fifo", register.fifo());
    if (register.page() != null) {
      out.append(" page=").append(register.page().value());
    }
    Given<String> overlays = register.overlays();
    List<Placed> earlier =
        layouts.get(overlays == null ? placed.path() : placed.prefix() + overlays.value());
    if (earlier != null) {
      earlier.stream()
          .filter(other -> other.register().sharesBitsWith(register))
          .findFirst()
          .ifPresent(other -> out.append(" shares=").append(other.id()));
      earlier.add(placed);
    }
    BigInteger known = register.resetMask();
    if (known.signum() != 0) {
      out.append(" reset=").append(hex(register.resetValue())).append(" known=").append(hex(known));
    }
    for (Field field : register.fields()) {
      field(register, field);
    }
  }

  private static String hex(BigInteger number) {
    return number.bitLength() < 64 ? Long.toHexString(number.longValue()) : number.toString(16);
  }

  private void field(Register register, Field field) {
    start(field.reserved() ? "  reserved" : "  field")
        .append(field.reserved() ? "-" : name(field.name()));
    out.append(' ').append(field.msb()).append(':').append(field.lsb());
    value(field);
    Behaviour does = field.behaviour();
    if (does.onWrite() != Behaviour.OnWrite.STORES) {
      out.append(" effect=").append(does.onWrite().name());
    }
    option("effect=SELF_CLEARS", !field.reserved() && register.strobes(field));
    option("read-clears", does.readClears());
    option("changing", does.isVolatile() || does.fault() != Behaviour.FaultKind.NONE);
    option("live", does.fault() == Behaviour.FaultKind.LIVE);
    option("resets", does.resets());
    nanos("settle", does.settle());
  }

  private void value(Value value) {
    out.append(' ').append(value.access().keyword());
    option("signed", value.encoding().signed());
    if (value.access().writable()) {
      value.encoding().valid().ifPresent(codes -> out.append(" codes=").append(codes));
    }
  }

  private int composites(int from, int to) {
    for (Item item : map.items().subList(from, to)) {
      Composite composite = (Composite) item.value();
      start("composite").append(name(item.path())).append(' ');
      out.append(join(map.parts(item).stream().map(Item::id)));
      value(composite);
      if (composite.commit() != null) {
        out.append(" commit=").append(id(item, composite.commit()));
      }
      if (!composite.readOrder().isEmpty()) {
        out.append(" read=")
            .append(join(composite.readOrder().stream().map(name -> id(item, name))));
      }
    }
    return to;
  }

  private int id(Item composite, String register) {
    return map.register(composite.prefix() + register).orElseThrow().id();
  }

  private static String join(Stream<Integer> ids) {
    return ids.map(String::valueOf).collect(Collectors.joining(","));
  }

  private void command(Command command) {
    start("command")
        .append(name(command.head().name()))
        .append(' ')
        .append(Numbers.hex(command.code().value()));
    out.append(' ').append(command.codeWidth() / 8);
    out.append(' ').append(command.arguments() == null ? 0 : command.arguments().width() / 8);
    out.append(' ').append(command.result() == null ? 0 : command.result().width() / 8);
    option("little", command.payloads().stream().anyMatch(Register::littleEndian));
  }

  private void rules() {
    for (Placed placed : map.registers()) {
      Formula when = placed.register().when();
      if (when != null) {
        rule("layout " + placed.id(), when.expr(), placed.prefix(), when.at(), when.text());
      }
    }
    for (Item item : map.items()) {
      if (item.value() instanceof Field field) {
        Formula guard = field.guard();
        if (guard != null) {
          rule("guard " + item.id(), guard.expr(), item.prefix(), guard.at(), guard.text());
        }
        if (field.behaviour().identity()) {
          start("identity").append(item.id()).append(' ').append(field.defaultCode().orElseThrow());
        }
      }
    }
    for (Chip.Advice advice : map.chip().advice()) {
      rule("advice -", advice.followed(), "", advice.expect().at(), advice.message());
    }
    Given<String> selector = map.chip().bus().pageSelector();
    if (selector != null) {
      start("pages").append(map.find(selector.value()).get(0).id());
    }
  }

  private void rule(String head, Expr condition, String prefix, Location at, String text) {
    String line = text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
    start(head).append(postfix(CodeTest.of(condition, map, prefix, at))).append(' ');
    out.append(line, 0, Math.min(line.length(), LONGEST_RULE_TEXT));
  }

  private static String postfix(CodeTest test) {
    if (test instanceof CodeTest.Pair pair) {
      return postfix(pair.left()) + ";" + postfix(pair.right()) + (pair.both() ? ";and" : ";or");
    }
    CodeTest.In in = (CodeTest.In) test;
    return in.item().id() + ":" + in.codes();
  }

  private StringBuilder start(String keyword) {
    return out.append('\n').append(keyword).append(' ');
  }

  private void option(String word, boolean present) {
    if (present) {
      out.append(' ').append(word);
    }
  }

  private void nanos(String key, double seconds) {
    if (seconds > 0) {
      out.append(' ').append(key).append('=').append(Math.max(1, Math.round(seconds * 1e9)));
    }
  }

  private static String name(String name) {
    return name.replace("%", "%25").replace(" ", "%20").replace("+", "%2B");
  }
}
