package dev.regsmith.generator.model;

import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.formula.Expr;

/**
 * A formula or a condition.
 *
 * @param text as the spec has it, on one line
 */
public record Formula(Expr expr, String text, Location at) {}
