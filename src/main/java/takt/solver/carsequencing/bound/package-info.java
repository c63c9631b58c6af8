/** Bounds for car sequencing, and the relaxations that they solve. */
@NullMarked
package takt.solver.carsequencing.bound;

import org.jspecify.annotations.NullMarked;
