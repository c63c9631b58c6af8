/** Heuristics, local search and LNS for the resequencing problems. */
@NullMarked
package takt.solver.resequencing.local;

import org.jspecify.annotations.NullMarked;
