/** The goals of the Maven plugin. Their names and parameters are API; these classes are not. */
@NullMarked
package dev.regsmith.maven;

import org.jspecify.annotations.NullMarked;
