package dev.regsmith.generator.manual;

import dev.regsmith.generator.formula.Input;
import dev.regsmith.generator.formula.Unit;
import dev.regsmith.generator.model.Calculation;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.model.CodeSet;
import dev.regsmith.generator.model.Command;
import dev.regsmith.generator.model.Composite;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Equation;
import dev.regsmith.generator.model.PinStrap;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.model.Wiring;
import dev.regsmith.generator.number.Numbers;
import dev.regsmith.generator.source.JavaCalls;
import dev.regsmith.generator.source.JavaCalls.Calls;
import dev.regsmith.runtime.engine.Require;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lines of Java that a page shows, for a driver that is named {@code chip}. */
final class JavaLines {
  /**
   * One statement, in the pieces that the page links and rewrites.
   *
   * @param receiver what stands before the method, with its dot
   * @param link the method's Javadoc, or nothing
   */
  record Line(String receiver, String method, String arguments, String link) {}

  final JavaCalls calls;
  private final ChipMap map;
  private final @Nullable String javadoc;
  private final Map<Input, Double> board;

  JavaLines(ChipMap map, Manual.Options options, Map<Input, Double> board) {
    this.calls = new JavaCalls(map, options.basePackage());
    this.map = map;
    this.javadoc = options.javadoc();
    this.board = board;
  }

  /** Returns the statement that makes the driver, with the parameters that its scales need. */
  Line construction() {
    Wiring.I2c i2c = map.chip().bus().i2c();
    String arguments =
        i2c == null
            ? "bus"
            : "bus, "
                + i2c.addresses().stream()
                    .findFirst()
                    .map(a -> Numbers.hex(a.value()))
                    .orElse("address");
    String driver = calls.driver();
    if (calls.board().isEmpty()) {
      return new Line("var chip = new ", driver, arguments, link(driver, ""));
    }
    StringBuilder chain = new StringBuilder("var chip = " + driver + ".builder(" + arguments + ")");
    calls
        .board()
        .forEach(
            (input, method) -> {
              Double value = board.get(input);
              String argument = value == null ? method : literal(input.unit().fromBase(value));
              chain.append('.').append(method).append('(').append(argument).append(')');
            });
    return new Line(chain + ".", "build", "", link(driver + ".Builder", "build()"));
  }

  /** Returns the call that writes a register's value after reset, or else reads it. */
  Line of(Placed placed) {
    Register register = placed.register();
    String receiver = "chip." + calls.receiver(placed) + ".";
    String type = calls.type(register) + (register.fifo() ? "" : ".Access");
    if (register.fifo()) {
      String bytes = Integer.toString(register.width() / 8);
      return register.access().readable()
          ? new Line(receiver, "read", bytes, link(type, "read(int)"))
          : new Line(receiver, "write", "new byte[" + bytes + "]", link(type, "write(byte%5B%5D)"));
    }
    String write = "write(" + qualified(calls.type(register)) + ")";
    return register.access().writable()
        ? new Line(receiver, "write", reset(register), link(type, write))
        : new Line(receiver, "read", "", link(type, "read()"));
  }

  Line of(Command command) {
    Register arguments = command.arguments();
    String method = calls.method(command);
    String parameter = arguments == null ? "" : qualified(calls.type(arguments));
    String link = link(calls.driver(), method + "(" + parameter + ")");
    return new Line("chip.", method, arguments == null ? "" : reset(arguments), link);
  }

  /** Returns an equation's method, without arguments. */
  Line of(Equation equation) {
    String[] name = calls.method(equation).split("\\.", 2);
    String doubles = doubles(equation);
    return new Line(name[0] + ".", name[1], "", link(name[0], name[1] + doubles));
  }

  /** Returns a strap's method, without arguments. */
  Line of(PinStrap strap) {
    String type = calls.type(strap);
    return new Line(
        type + ".", "selectedBy", "", link(type, "selectedBy" + doubles(strap.equation())));
  }

  /** Returns the call that sets a value to its default, or acts on it, or else reads it. */
  Line of(Item item) {
    Calls names = calls.calls(item);
    Encoding encoding = item.value().encoding();
    if (item.value() instanceof Composite flags && flags.indices() != null) {
      String accessor = names.receiver().substring(names.receiver().lastIndexOf('.') + 1);
      boolean writes = !names.setter().isEmpty();
      return new Line(
          "chip." + names.receiver() + ".",
          writes ? names.setter() : names.getter(),
          flags.indices().first() + (writes ? ", true" : ""),
          link(names.type(), accessor));
    } else if (names.setter().isEmpty()) {
      return call(names, names.getter(), "", "");
    } else if (!names.setterTakesValue()) {
      return call(names, names.setter(), "", "");
    } else if (names.codeSetter().isEmpty()) {
      return call(names, names.setter(), number(BigInteger.ONE, encoding), numberType(encoding));
    }
    BigInteger code =
        item.value()
            .defaultCode()
            .filter(initial -> !encoding.isReserved(initial))
            .orElse(BigInteger.valueOf(encoding.valid().map(CodeSet::first).orElse(0L)));
    String setter = names.codeSetter();
    return switch (encoding.kind()) {
      case FLAG -> call(names, setter, Boolean.toString(code.signum() != 0), "boolean");
      case ENUM ->
          call(
              names,
              setter,
              constant(names, encoding.entry(code.longValue()).orElseThrow()),
              qualified(names.enumType()));
      case NUMBER, SCALED ->
          quantity(item, code.longValue())
              .map(quantity -> call(names, names.setter(), quantity, "double"))
              .orElse(call(names, setter, number(code, encoding), numberType(encoding)));
    };
  }

  /** Returns a code's quantity as an argument, if that leads back to the same code. */
  private Optional<String> quantity(Item item, long code) {
    Encoding encoding = item.value().encoding();
    if (encoding.formula() == null) {
      return Optional.empty();
    }
    Unit unit = encoding.unit();
    Calculation calculation = new Calculation(map, board);
    try {
      String literal = literal(unit.fromBase(calculation.quantity(item, code)));
      long nearest = calculation.nearest(item, unit.toBase(Double.parseDouble(literal)));
      return nearest == code ? Optional.of(literal) : Optional.empty();
    } catch (IllegalArgumentException noQuantity) {
      return Optional.empty();
    }
  }

  /** Returns an expression for a register's value after reset. */
  String reset(Register register) {
    if (register.named().stream().allMatch(field -> field.initial() != null)) {
      return calls.type(register) + ".RESET";
    }
    String hex = Texts.hex(register.resetValue(), register.width());
    String raw =
        register.width() > 64
            ? "new BigInteger(\"" + hex.substring(2) + "\", 16)"
            : hex + (register.width() > 31 ? "L" : "");
    return calls.type(register) + ".of(" + raw + ")";
  }

  static String constant(Calls names, Encoding.Entry entry) {
    return names.enumType() + "." + names.constants().get(entry.name());
  }

  private Line call(Calls names, String method, String argument, String parameter) {
    String link = link(names.type(), method + "(" + parameter + ")");
    return new Line("chip." + names.receiver() + ".", method, argument, link);
  }

  private String link(String type, String member) {
    String page = calls.packageName().replace('.', '/') + "/" + type + ".html";
    return javadoc == null ? "" : javadoc + page + (member.isEmpty() ? "" : "#" + member);
  }

  private String qualified(String type) {
    return calls.packageName() + "." + type;
  }

  private static String doubles(Equation equation) {
    int count = equation.formula().expr().inputs().size();
    return "(" + String.join(",", Collections.nCopies(count, "double")) + ")";
  }

  private static String numberType(Encoding encoding) {
    boolean fitsInt = encoding.width() <= (encoding.signed() ? 32 : 31);
    return encoding.width() > 64 ? "java.math.BigInteger" : fitsInt ? "int" : "long";
  }

  private static String number(BigInteger code, Encoding encoding) {
    if (encoding.width() > 64) {
      return "new BigInteger(\"" + code + "\")";
    }
    return code.bitLength() > 63
        ? Numbers.hex(code) + "L"
        : code + (code.bitLength() > 31 ? "L" : "");
  }

  private static String literal(double quantity) {
    String digits = Require.format(quantity, "");
    return digits.contains(".") ? digits : digits + ".0";
  }
}
