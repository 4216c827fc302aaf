/**
 * The reference manual. Views turn the model into plain maps, which the Mustache templates among
 * this package's resources lay out as HTML or Markdown.
 */
@NullMarked
package dev.regsmith.generator.manual;

import org.jspecify.annotations.NullMarked;
