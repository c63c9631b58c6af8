/** The papers' own heuristics, with their published settings as defaults. */
@NullMarked
package takt.solver.balancing.paper;

import org.jspecify.annotations.NullMarked;
