/** Balancing for several models at the least cost of stations and resources. */
@NullMarked
package takt.balancing.costalbp;

import org.jspecify.annotations.NullMarked;
