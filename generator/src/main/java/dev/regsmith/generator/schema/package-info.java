/** The spec format as a JSON Schema, for editors. */
@NullMarked
package dev.regsmith.generator.schema;

import org.jspecify.annotations.NullMarked;
