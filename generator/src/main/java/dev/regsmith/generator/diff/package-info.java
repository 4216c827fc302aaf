/** What differs between two chips, and which of it breaks programs that use the first. */
@NullMarked
package dev.regsmith.generator.diff;

import org.jspecify.annotations.NullMarked;
