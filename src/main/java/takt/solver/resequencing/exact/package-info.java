/** Best-first searches over the states of a buffer, and the sweep of a Pareto front. */
@NullMarked
package takt.solver.resequencing.exact;

import org.jspecify.annotations.NullMarked;
