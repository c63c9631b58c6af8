/** The papers' own methods for the flow shops. */
@NullMarked
package takt.solver.flowshop.paper;

import org.jspecify.annotations.NullMarked;
