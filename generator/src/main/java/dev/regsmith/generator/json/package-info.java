/** The model as JSON. */
@NullMarked
package dev.regsmith.generator.json;

import org.jspecify.annotations.NullMarked;
