/** TODO */
@NullMarked
package takt.solver.paintshop.cp;

import org.jspecify.annotations.NullMarked;
