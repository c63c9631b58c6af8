/** TODO */
@NullMarked
package takt.solver.paintshop;

import org.jspecify.annotations.NullMarked;
