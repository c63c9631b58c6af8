/** What every order of a mix of models shares: demands, the quota, times, and the frozen start. */
@NullMarked
package takt.spec.sequence;

import org.jspecify.annotations.NullMarked;
