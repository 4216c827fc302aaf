/** Simulated chips and buses, for testing a program or a driver without hardware. */
@NullMarked
package dev.regsmith.runtime.sim;

import org.jspecify.annotations.NullMarked;
