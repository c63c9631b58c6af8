package takt.solver.balancing.data;

/**
 * The stations from {@code from} to {@code to}, both included, that a model decides, and where each
 * task may stand.
 */
public record StationRangeFragment(int from, int to, Windows windows) {
  public boolean holds(int station) {
    return from <= station && station <= to;
  }
}
