/** TSALBP-1: the fewest stations under limits on time and floor space. */
@NullMarked
package takt.balancing.tsalbp1;

import org.jspecify.annotations.NullMarked;
