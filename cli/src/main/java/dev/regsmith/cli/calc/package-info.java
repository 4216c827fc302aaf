/** Evaluates and solves a chip's equations, pin straps and scales. */
@NullMarked
package dev.regsmith.cli.calc;

import org.jspecify.annotations.NullMarked;
