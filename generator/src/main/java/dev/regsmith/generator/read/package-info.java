/**
 * From a merged YAML tree to the model. An entry that cannot be read is reported and left out, so
 * that one run finds every problem.
 */
@NullMarked
package dev.regsmith.generator.read;

import org.jspecify.annotations.NullMarked;
