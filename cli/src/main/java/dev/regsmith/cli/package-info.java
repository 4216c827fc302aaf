/** The command line's entry point. No package of this module is API: the commands are. */
@NullMarked
package dev.regsmith.cli;

import org.jspecify.annotations.NullMarked;
