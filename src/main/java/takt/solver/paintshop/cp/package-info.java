/** The Choco models of a paint shop schedule, with their propagators and branching. */
@NullMarked
package takt.solver.paintshop.cp;

import org.jspecify.annotations.NullMarked;
