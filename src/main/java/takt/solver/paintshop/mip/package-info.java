/** The linear models of a paint shop schedule, for CP-SAT and SCIP. */
@NullMarked
package takt.solver.paintshop.mip;

import org.jspecify.annotations.NullMarked;
