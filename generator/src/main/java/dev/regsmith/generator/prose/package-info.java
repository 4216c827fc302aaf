/**
 * Puts each fact of the model into plain words, once. The manual, the Javadoc and the comments of a
 * C header all take their sentences from here, and escape them for their own language.
 */
@NullMarked
package dev.regsmith.generator.prose;

import org.jspecify.annotations.NullMarked;
