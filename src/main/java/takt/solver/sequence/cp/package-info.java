/** The positional part of the Choco models of an order. */
@NullMarked
package takt.solver.sequence.cp;

import org.jspecify.annotations.NullMarked;
