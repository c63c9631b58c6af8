/** TODO */
@NullMarked
package takt.solver.balancing;

import org.jspecify.annotations.NullMarked;
