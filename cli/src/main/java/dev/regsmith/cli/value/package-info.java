/** Names and values as people type them, and codes as people want to read them. */
@NullMarked
package dev.regsmith.cli.value;

import org.jspecify.annotations.NullMarked;
