/** A chip as its spec describes it: immutable, and free of both YAML and Java. */
@NullMarked
package dev.regsmith.generator.model;

import org.jspecify.annotations.NullMarked;
