/** TODO */
@NullMarked
package takt.solver.balancing.local;

import org.jspecify.annotations.NullMarked;
