/** Buses, and the types that the users of a generated driver meet. */
@NullMarked
package dev.regsmith.runtime;

import org.jspecify.annotations.NullMarked;
