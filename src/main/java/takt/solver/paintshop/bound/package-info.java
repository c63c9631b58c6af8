/** TODO */
@NullMarked
package takt.solver.paintshop.bound;

import org.jspecify.annotations.NullMarked;
