package dev.regsmith.generator.model;

import dev.regsmith.generator.diagnostic.Location;

/**
 * What every named part of a spec has. Texts are plain, and empty where none is given.
 *
 * @param at where the name stands
 */
public record Heading(String name, Location at, String summary, String description) {}
