/** Finds a spec's file, and those that it extends, on disk or in a catalogue. */
@NullMarked
package dev.regsmith.generator.load;

import org.jspecify.annotations.NullMarked;
