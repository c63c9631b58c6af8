/** The linear models of lines for CP-SAT and SCIP, and the conflict model. */
@NullMarked
package takt.solver.balancing.mip;

import org.jspecify.annotations.NullMarked;
