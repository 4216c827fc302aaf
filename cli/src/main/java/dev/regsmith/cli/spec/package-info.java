/** The commands that only read specs and write text. */
@NullMarked
package dev.regsmith.cli.spec;

import org.jspecify.annotations.NullMarked;
