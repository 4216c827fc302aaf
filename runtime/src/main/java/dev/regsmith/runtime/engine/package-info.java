/**
 * The register engine, and the base types of generated code.
 *
 * <p>Programs use the public methods of {@link dev.regsmith.runtime.engine.Driver}, {@link
 * dev.regsmith.runtime.engine.Flags} and the register values. The rest is for generated code to
 * call; it stays compatible so that a driver generated today runs on any later runtime.
 */
@NullMarked
package dev.regsmith.runtime.engine;

import org.jspecify.annotations.NullMarked;
