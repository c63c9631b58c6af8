/** TODO */
@NullMarked
package takt.solver.paintshop.local;

import org.jspecify.annotations.NullMarked;
