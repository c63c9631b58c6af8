package takt.solver.balancing.data;

/**
 * Says that a target's cycle and times are multiples of a {@code unit}, except that each {@code
 * exposed} task takes {@code extra} more. That is how a fractional radius is stated in whole
 * numbers.
 *
 * @param time the times before any lifting
 */
public record Rounding(int[] time, long[] exposed, int unit, long extra) {}
