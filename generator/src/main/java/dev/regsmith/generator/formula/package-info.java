/** Units and formulas: parsing with dimensions checked, evaluating, and solving. */
@NullMarked
package dev.regsmith.generator.formula;

import org.jspecify.annotations.NullMarked;
