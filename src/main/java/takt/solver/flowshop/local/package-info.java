/** The heuristics and local searches of the flow shops. */
@NullMarked
package takt.solver.flowshop.local;

import org.jspecify.annotations.NullMarked;
