/**
 * A line as the solvers see it: the precedence closure, targets, the limit on a station, station
 * windows, and the fragments that models decide.
 */
@NullMarked
package takt.solver.balancing.data;

import org.jspecify.annotations.NullMarked;
