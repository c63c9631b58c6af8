/** TODO */
@NullMarked
package takt.solver.paintshop.paper;

import org.jspecify.annotations.NullMarked;
