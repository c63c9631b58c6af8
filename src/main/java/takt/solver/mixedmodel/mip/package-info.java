/** The linear models of mixed-model lines, for CP-SAT, SCIP and export. */
@NullMarked
package takt.solver.mixedmodel.mip;

import org.jspecify.annotations.NullMarked;
