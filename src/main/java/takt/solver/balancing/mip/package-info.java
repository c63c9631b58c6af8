/** TODO */
@NullMarked
package takt.solver.balancing.mip;

import org.jspecify.annotations.NullMarked;
