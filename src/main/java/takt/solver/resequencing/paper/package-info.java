/** The papers' own dynamic programs, decompositions and heuristics. */
@NullMarked
package takt.solver.resequencing.paper;

import org.jspecify.annotations.NullMarked;
