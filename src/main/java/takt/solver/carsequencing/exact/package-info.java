/** The exact searches for car sequencing, and the portfolios of {@code auto}. */
@NullMarked
package takt.solver.carsequencing.exact;

import org.jspecify.annotations.NullMarked;
