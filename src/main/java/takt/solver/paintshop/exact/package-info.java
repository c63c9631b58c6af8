/** The search for a proof on Choco, and the subsolvers of {@code auto} that raise the bound. */
@NullMarked
package takt.solver.paintshop.exact;

import org.jspecify.annotations.NullMarked;
