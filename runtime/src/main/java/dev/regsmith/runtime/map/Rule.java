package dev.regsmith.runtime.map;

/**
 * A condition, and the words in which to report it.
 *
 * @param condition what should hold
 * @param text the spec's wording
 */
public record Rule(Condition condition, String text) {}
