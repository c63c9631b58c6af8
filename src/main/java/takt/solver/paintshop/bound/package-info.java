/** Bounds for the paint shop, and the relaxations that they solve. */
@NullMarked
package takt.solver.paintshop.bound;

import org.jspecify.annotations.NullMarked;
