/** The methods of the car sequencing papers, as they were published. */
@NullMarked
package takt.solver.carsequencing.paper;

import org.jspecify.annotations.NullMarked;
