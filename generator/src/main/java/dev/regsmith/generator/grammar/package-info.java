/** The keys that a spec may have, and the stages that need only those: spelling and variants. */
@NullMarked
package dev.regsmith.generator.grammar;

import org.jspecify.annotations.NullMarked;
