package dev.regsmith.generator.model;

import dev.regsmith.generator.diagnostic.Location;
import dev.regsmith.generator.formula.Input;
import java.util.Map;

/**
 * A worked example from the datasheet. Numbers are in the units of evaluation.
 *
 * @param text what is given, as the spec has it
 * @param at where the spec gives the result
 */
public record Example(
    Map<Input, Double> given, String text, double gives, double tolerance, Location at) {}
