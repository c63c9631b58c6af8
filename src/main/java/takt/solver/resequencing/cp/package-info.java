/** The Choco model of each resequencing problem. */
@NullMarked
package takt.solver.resequencing.cp;

import org.jspecify.annotations.NullMarked;
