/** The exact searches of the flow shops, and their method {@code auto}. */
@NullMarked
package takt.solver.flowshop.exact;

import org.jspecify.annotations.NullMarked;
