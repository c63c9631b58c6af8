/** The linear models of car sequencing, for CP-SAT and SCIP. */
@NullMarked
package takt.solver.carsequencing.mip;

import org.jspecify.annotations.NullMarked;
