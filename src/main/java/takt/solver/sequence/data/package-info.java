/** Orders, their fragments and their count vectors, as numbers for the searches. */
@NullMarked
package takt.solver.sequence.data;

import org.jspecify.annotations.NullMarked;
