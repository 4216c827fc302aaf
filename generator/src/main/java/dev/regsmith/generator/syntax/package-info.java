/** From bytes to a YAML tree in which every value is text and knows its place. */
@NullMarked
package dev.regsmith.generator.syntax;

import org.jspecify.annotations.NullMarked;
