/** The lower bounds of the flow shops. */
@NullMarked
package takt.solver.flowshop.bound;

import org.jspecify.annotations.NullMarked;
