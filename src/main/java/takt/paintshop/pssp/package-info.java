/** The paint shop scheduling problem: carriers, loads and colours for a circular conveyor. */
@NullMarked
package takt.paintshop.pssp;

import org.jspecify.annotations.NullMarked;
