/** TODO */
@NullMarked
package takt.solver.paintshop.exact;

import org.jspecify.annotations.NullMarked;
