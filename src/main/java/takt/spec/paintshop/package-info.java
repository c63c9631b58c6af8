/**
 * The paint shop problems as they are stated: plants, schedules, the checker, and the counting that
 * shows evident infeasibility.
 */
@NullMarked
package takt.spec.paintshop;

import org.jspecify.annotations.NullMarked;
