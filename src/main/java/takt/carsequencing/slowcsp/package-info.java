/** Slow car sequencing: every car, on a line slowed as little as possible. */
@NullMarked
package takt.carsequencing.slowcsp;

import org.jspecify.annotations.NullMarked;
