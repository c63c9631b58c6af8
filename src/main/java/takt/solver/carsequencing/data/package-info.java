/** Car sequencing instances as numbers, and what the models, bounds and searches share. */
@NullMarked
package takt.solver.carsequencing.data;

import org.jspecify.annotations.NullMarked;
