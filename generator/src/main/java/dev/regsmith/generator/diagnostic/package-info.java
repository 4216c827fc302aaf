/** Source text, places in it, and the problems found there. Every stage reports through these. */
@NullMarked
package dev.regsmith.generator.diagnostic;

import org.jspecify.annotations.NullMarked;
