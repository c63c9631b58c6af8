/** SALBP-2: the shortest cycle time for a given number of stations. */
@NullMarked
package takt.balancing.salbp2;

import org.jspecify.annotations.NullMarked;
