/** Bounds on lines and on partial lines, and the preprocessing of a target that rests on them. */
@NullMarked
package takt.solver.balancing.bound;

import org.jspecify.annotations.NullMarked;
