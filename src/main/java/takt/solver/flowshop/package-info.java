/** The problems of the flow shops, each with its methods and bounds. */
@NullMarked
package takt.solver.flowshop;

import org.jspecify.annotations.NullMarked;
