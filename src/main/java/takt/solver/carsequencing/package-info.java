/** The six car sequencing problems, each with the list of its methods and bounds. */
@NullMarked
package takt.solver.carsequencing;

import org.jspecify.annotations.NullMarked;
