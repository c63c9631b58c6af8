/** Greedy construction, local search, annealing and LNS for car sequencing. */
@NullMarked
package takt.solver.carsequencing.local;

import org.jspecify.annotations.NullMarked;
