/** TODO */
@NullMarked
package takt.solver.balancing.bound;

import org.jspecify.annotations.NullMarked;
