/** Robust balancing: stations that keep the cycle time when some of their tasks overrun. */
@NullMarked
package takt.balancing.rsalbp1;

import org.jspecify.annotations.NullMarked;
