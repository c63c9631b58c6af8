/** The linear models of the flow shops, for CP-SAT, SCIP and export. */
@NullMarked
package takt.solver.flowshop.mip;

import org.jspecify.annotations.NullMarked;
