/**
 * The Choco models of lines, with one class that posts the plant rules and one that posts the limit
 * on a station.
 */
@NullMarked
package takt.solver.balancing.cp;

import org.jspecify.annotations.NullMarked;
