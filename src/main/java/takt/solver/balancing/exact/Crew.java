package takt.solver.balancing.exact;

/**
 * One way to staff the next station of a general line: with some worker, with the operator of one
 * side, or with all that a station has.
 *
 * @param worker -1 on a line without workers
 * @param side the only side that is used, or -1
 * @param operators how many it uses up, where they are limited
 * @param size by task; those of a load that fits add up to at most the capacity
 */
record Crew(int worker, int side, int operators, int[] size, int capacity, LoadTest test) {}
