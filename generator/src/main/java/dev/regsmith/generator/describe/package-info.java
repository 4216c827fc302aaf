/** From the model to the description that drives the runtime's engine and simulator. */
@NullMarked
package dev.regsmith.generator.describe;

import org.jspecify.annotations.NullMarked;
