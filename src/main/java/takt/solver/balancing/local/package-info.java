/** First lines, annealing, and the neighbourhoods of LNS. */
@NullMarked
package takt.solver.balancing.local;

import org.jspecify.annotations.NullMarked;
