package takt.solver.paintshop.mip;

import takt.core.LinearModel.Sum;

/**
 * One position of a round, as sums that are 0 or 1. A cell that is not used repeats the type and
 * colour of the one before, so it starts no block and costs no change.
 */
record LinearCell(String name, Sum used, Sum[] type, Sum[] color) {}
