/** TODO */
@NullMarked
package takt.solver.balancing.paper;

import org.jspecify.annotations.NullMarked;
