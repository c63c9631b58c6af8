/** Classic car sequencing: every car, with the fewest weighted violations. */
@NullMarked
package takt.carsequencing.csp;

import org.jspecify.annotations.NullMarked;
