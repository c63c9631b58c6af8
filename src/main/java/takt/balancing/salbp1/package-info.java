/** SALBP-1: the fewest stations for a given cycle time. */
@NullMarked
package takt.balancing.salbp1;

import org.jspecify.annotations.NullMarked;
