/**
 * Takt's own heuristics for the paint shop: annealing of carriers and of runs of colour, and LNS.
 */
@NullMarked
package takt.solver.paintshop.local;

import org.jspecify.annotations.NullMarked;
