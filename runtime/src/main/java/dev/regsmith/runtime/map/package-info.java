/**
 * A register map as the engine and the simulator see it, read from the description that generated
 * code carries. Not API: the module does not export it.
 */
@NullMarked
package dev.regsmith.runtime.map;

import org.jspecify.annotations.NullMarked;
