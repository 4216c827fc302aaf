/**
 * The spec compiler. The Maven plugin and the command line are built on it; it is not API, and may
 * change in any release.
 */
@NullMarked
package dev.regsmith.generator;

import org.jspecify.annotations.NullMarked;
