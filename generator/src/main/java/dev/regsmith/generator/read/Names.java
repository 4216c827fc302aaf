package dev.regsmith.generator.read;

import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.formula.Expr;
import dev.regsmith.generator.formula.FormulaParser;
import dev.regsmith.generator.formula.Input;
import dev.regsmith.generator.formula.Scope;
import dev.regsmith.generator.formula.Unit;
import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.ChipMap.Item;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.generator.model.Equation;
import dev.regsmith.generator.model.Formula;
import dev.regsmith.generator.model.Parameter;
import dev.regsmith.generator.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The names that one formula sees: {@code code}, parameters, equations, and then fields, nearest
 * first: those of its own register, of its own block, and of the chip.
 *
 * @param prefix that of the first copy of the formula's block
 * @param register the name of the formula's register; empty if it has none
 */
record Names(Context context, String prefix, String register, boolean hasCode) implements Scope {
  static Names top(Context context) {
    return new Names(context, "", "", false);
  }

  Names within(String registerName) {
    return new Names(context, prefix, registerName, hasCode);
  }

  Names withCode() {
    return new Names(context, prefix, register, true);
  }

  /** Returns whether formulas are read in this pass. If not, it notes that they must be later. */
  boolean ready() {
    context.skippedFormula |= context.declared == null;
    return context.declared != null;
  }

  /** Reads a formula that gives a quantity. In the first pass it stands as a constant. */
  Formula quantity(Node node, Unit unit) {
    String text = node.scalar().text();
    Expr expr =
        ready()
            ? FormulaParser.quantity(text, node.at(), unit, context.units, this)
            : Expr.number(0);
    return new Formula(expr, Entries.oneLine(text.strip()), node.at());
  }

  Formula condition(Node node) {
    String text = node.scalar().text();
    Expr expr =
        ready() ? FormulaParser.condition(text, node.at(), context.units, this) : Expr.number(1);
    return new Formula(expr, Entries.oneLine(text.strip()), node.at());
  }

  @Override
  public boolean knows(String name) {
    return design(name).isPresent() || !items(name).isEmpty();
  }

  @Override
  public Input resolve(String name, Location at) {
    Optional<Input> design = design(name);
    if (design.isPresent()) {
      return design.get();
    }
    List<Item> items = items(name);
    if (items.isEmpty()) {
      throw context.unknown("parameter, equation or field", name, at, known());
    }
    if (items.size() > 1) {
      throw Context.ambiguous(name, at, items.stream().map(Item::localPath).toList());
    }
    Item item = items.get(0);
    boolean local = !prefix.isEmpty() && item.prefix().equals(prefix) && !name.startsWith(prefix);
    String path = local ? item.localPath() : item.path();
    Encoding encoding = item.value().encoding();
    if (encoding.width() > Encoding.WIDEST_CODE) {
      throw new Refusal(
          Problem.BAD_FORMULA, at, name + " is too wide for a formula", "use at most 63 bits");
    }
    return encoding.hasQuantity()
        ? new Input(Input.Kind.FIELD, path, local, encoding.unit())
        : new Input(Input.Kind.FIELD_CODE, path, local, Unit.ONE);
  }

  @Override
  public List<Long> codesNamed(Input field, String name) {
    return encoding(field).byName().getOrDefault(name, List.of()).stream()
        .map(Encoding.Entry::code)
        .toList();
  }

  @Override
  public long code(Input field, String text, Location at) {
    Encoding encoding = encoding(field);
    return EncodingReader.code(text, at, field.shortName(), encoding.width(), encoding.signed());
  }

  private Encoding encoding(Input field) {
    return map().item(field, prefix).value().encoding();
  }

  private Optional<Input> design(String name) {
    Chip chip = map().chip();
    if (hasCode && name.equalsIgnoreCase(Input.CODE.name())) {
      return Optional.of(Input.CODE);
    }
    return chip.parameter(name)
        .map(Parameter::input)
        .or(() -> chip.equation(name).map(Equation::input));
  }

  private List<Item> items(String name) {
    for (String start : List.of(prefix + register + ".", prefix, "")) {
      List<Item> items = map().find(start + name);
      if (!items.isEmpty()) {
        return items;
      }
    }
    return List.of();
  }

  private List<String> known() {
    List<String> known = new ArrayList<>(hasCode ? List.of(Input.CODE.name()) : List.of());
    map().chip().parameters().forEach(parameter -> known.add(parameter.head().name()));
    map().chip().equations().forEach(equation -> known.add(equation.head().name()));
    for (String name : map().names()) {
      known.add(name.startsWith(prefix) ? name.substring(prefix.length()) : name);
    }
    return known;
  }

  private ChipMap map() {
    return Objects.requireNonNull(context.declared);
  }
}
