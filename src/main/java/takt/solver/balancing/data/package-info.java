/** TODO */
@NullMarked
package takt.solver.balancing.data;

import org.jspecify.annotations.NullMarked;
