/** The resequencing problems, each with its methods and bounds. */
@NullMarked
package takt.solver.resequencing;

import org.jspecify.annotations.NullMarked;
