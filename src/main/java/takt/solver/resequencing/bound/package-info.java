/** Bounds from colours, from a few lanes, and from each shop by itself. */
@NullMarked
package takt.solver.resequencing.bound;

import org.jspecify.annotations.NullMarked;
