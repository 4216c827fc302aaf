/** The rules that a model must meet, one class each, named for what holds afterwards. */
@NullMarked
package dev.regsmith.generator.check;

import org.jspecify.annotations.NullMarked;
