/** The Choco models of the flow shops. */
@NullMarked
package takt.solver.flowshop.cp;

import org.jspecify.annotations.NullMarked;
