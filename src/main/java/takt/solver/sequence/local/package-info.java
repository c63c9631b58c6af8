/** Moves, local search and LNS on an order. */
@NullMarked
package takt.solver.sequence.local;

import org.jspecify.annotations.NullMarked;
