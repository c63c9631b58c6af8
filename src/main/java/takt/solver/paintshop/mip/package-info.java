/** TODO */
@NullMarked
package takt.solver.paintshop.mip;

import org.jspecify.annotations.NullMarked;
