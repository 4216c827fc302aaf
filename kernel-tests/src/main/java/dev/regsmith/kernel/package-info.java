/**
 * Programs that run inside the guests. They print what happened, for tests on the host to judge.
 */
@NullMarked
package dev.regsmith.kernel;

import org.jspecify.annotations.NullMarked;
