package takt.solver.balancing.data;

/**
 * Some stations of a line whose tasks LNS shares among them anew, with no more overload than
 * before. Each station's overload has a random price, so that overload which cannot be removed here
 * moves on to other stations. The stations are renumbered as places from 0.
 *
 * @param part the freed tasks and stations, with a cycle long enough for all the overload
 * @param current the place of each freed task before the change
 * @param priority the order in which Choco tries the freed tasks, the highest first
 */
public record RepackingFragment(
    Target part,
    Windows windows,
    int cycle,
    int overload,
    int[] current,
    int[] prices,
    double[] priority) {}
