/** The positional part of the linear models of an order. */
@NullMarked
package takt.solver.sequence.mip;

import org.jspecify.annotations.NullMarked;
