/**
 * The searches that fill one station after another, and the subsolvers of {@code auto}. The {@code
 * heuristic} methods are these searches cut to narrow beams, so they are here too.
 */
@NullMarked
package takt.solver.balancing.exact;

import org.jspecify.annotations.NullMarked;
