/** The constructions and the local search of Winter and Musliu (2021). */
@NullMarked
package takt.solver.paintshop.paper;

import org.jspecify.annotations.NullMarked;
