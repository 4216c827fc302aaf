/** A program that drives five kinds of chip through generated drivers. */
@NullMarked
package dev.regsmith.example;

import org.jspecify.annotations.NullMarked;
