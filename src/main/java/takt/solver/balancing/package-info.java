/**
 * The line balancing problems, each of which lists its methods and bounds. Those are in the
 * packages below.
 */
@NullMarked
package takt.solver.balancing;

import org.jspecify.annotations.NullMarked;
