/** Every figure here is a ratio of two things measured in the same run. */
@NullMarked
package dev.regsmith.benchmarks;

import org.jspecify.annotations.NullMarked;
