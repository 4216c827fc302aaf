/** What every command needs: its arguments, its help, its streams and a way to fail. */
@NullMarked
package dev.regsmith.cli.shell;

import org.jspecify.annotations.NullMarked;
