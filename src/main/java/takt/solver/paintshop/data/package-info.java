/** TODO */
@NullMarked
package takt.solver.paintshop.data;

import org.jspecify.annotations.NullMarked;
