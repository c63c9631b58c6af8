/** Station-by-station searches that decide a {@link takt.balancing.Target}, and their bounds. */
@NullMarked
package takt.balancing.station;

import org.jspecify.annotations.NullMarked;
