package dev.regsmith.generator.model;

import dev.regsmith.generator.formula.Expr;
import dev.regsmith.generator.formula.Input;
import dev.regsmith.generator.formula.Operator;
import dev.regsmith.generator.formula.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One chip, with everything that it inherits.
 *
 * @param family the name that it shares with chips which can stand in for it
 * @param top the registers and composites outside any block
 * @param errata where the datasheet contradicts itself, and what the spec chose
 */
public record Chip(
    Heading head,
    @Nullable Given<String> family,
    Datasheet datasheet,
    Wiring bus,
    Units units,
    List<Parameter> parameters,
    List<Equation> equations,
    List<PinStrap> straps,
    Group top,
    List<Block> blocks,
    List<Command> commands,
    List<Advice> advice,
    List<String> errata) {

  /** The document that the spec was taken from. Texts are empty where none is given. */
  public record Datasheet(String vendor, String revision, String date) {}

  /**
   * Something that the datasheet recommends.
   *
   * @param when the settings to which it applies; all, if absent
   * @param expect what should then hold
   */
  public record Advice(Heading head, @Nullable Formula when, Formula expect) {
    /** Returns the condition that holds as long as the advice is followed. */
    public Expr followed() {
      return when == null
          ? expect.expr()
          : Expr.of(Operator.OR, Expr.of(Operator.NOT, when.expr()), expect.expr());
    }

    /** Returns the words in which to report that it is not followed. */
    public String message() {
      String rule = "expected " + expect.text() + (when == null ? "" : " when " + when.text());
      return head.name() + ": " + (head.summary().isEmpty() ? rule : head.summary());
    }
  }

  public String name() {
    return head.name();
  }

  /** Returns the top group and each block's, once. */
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>(List.of(top));
    blocks.forEach(block -> groups.add(block.group()));
    return groups;
  }

  public Optional<Parameter> parameter(String name) {
    return parameters.stream().filter(p -> p.head().name().equals(name)).findFirst();
  }

  public Optional<Equation> equation(String name) {
    return equations.stream().filter(e -> e.head().name().equals(name)).findFirst();
  }

  /** Returns the limits of a parameter or an equation; other inputs have none. */
  public Bounds bounds(Input input) {
    return switch (input.kind()) {
      case PARAMETER -> parameter(input.name()).map(Parameter::bounds).orElse(Bounds.NONE);
      case EQUATION -> equation(input.name()).map(Equation::bounds).orElse(Bounds.NONE);
      default -> Bounds.NONE;
    };
  }
}
