/** The commands that talk to a chip, through the same engine as a generated driver. */
@NullMarked
package dev.regsmith.cli.bench;

import org.jspecify.annotations.NullMarked;
