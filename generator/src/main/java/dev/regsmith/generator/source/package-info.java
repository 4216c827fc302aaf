/**
 * From the model to Java source, through JavaPoet: one class here for each kind of type emitted.
 */
@NullMarked
package dev.regsmith.generator.source;

import org.jspecify.annotations.NullMarked;
