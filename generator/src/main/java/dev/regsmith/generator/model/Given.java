package dev.regsmith.generator.model;

import dev.regsmith.generator.diagnostic.Location;

/** A value from the spec, with its place. */
public record Given<T>(T value, Location at) {}
