/** TODO */
@NullMarked
package takt.solver.balancing.exact;

import org.jspecify.annotations.NullMarked;
