/** TODO */
@NullMarked
package takt.solver.balancing.cp;

import org.jspecify.annotations.NullMarked;
