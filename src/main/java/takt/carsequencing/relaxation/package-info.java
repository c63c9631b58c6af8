/** Bounds from automata over the options' windows, and the exact search that they prune. */
@NullMarked
package takt.carsequencing.relaxation;

import org.jspecify.annotations.NullMarked;
