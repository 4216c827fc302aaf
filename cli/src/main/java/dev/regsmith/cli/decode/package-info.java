/** Explains register values: typed, dumped, traced or just read. */
@NullMarked
package dev.regsmith.cli.decode;

import org.jspecify.annotations.NullMarked;
