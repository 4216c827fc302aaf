/** Puts emitted files on disk. */
@NullMarked
package dev.regsmith.generator.output;

import org.jspecify.annotations.NullMarked;
