/** The linear models of the resequencing problems. */
@NullMarked
package takt.solver.resequencing.mip;

import org.jspecify.annotations.NullMarked;
