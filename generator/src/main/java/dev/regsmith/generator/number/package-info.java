/** Numbers as text: read as datasheets print them, and written the same on every platform. */
@NullMarked
package dev.regsmith.generator.number;

import org.jspecify.annotations.NullMarked;
