package dev.regsmith.runtime.map;

/**
 * One fault that a chip can report.
 *
 * @param name its name, with the channel if it has one
 * @param field the field that reports it
 * @param slice the bits of which any one raises it
 */
public record Fault(String name, Value field, Slice slice) {}
