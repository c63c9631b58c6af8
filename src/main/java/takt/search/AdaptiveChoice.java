package takt.search;

import java.util.Arrays;
import java.util.Random;
import takt.core.SearchStatus;

/**
 * Chooses the neighbourhood and the size of each step of LNS. A neighbourhood grows while its
 * subproblems are solved to the end, and shrinks when they are cut off. Those that have lately
 * brought improvements are drawn more often.
 */
public final class AdaptiveChoice {
  private static final double FIRST_SIZE = 16;
  private static final double MIN_SIZE = 4;
  private static final double MAX_SIZE = 100_000;
  private static final double GROWTH = 1.05;
  private static final double FORGETTING = 0.95;
  private static final double MIN_CREDIT = 0.02;

  private final double[] size;
  private final double[] credit;

  public AdaptiveChoice(int neighbourhoods) {
    size = new double[neighbourhoods];
    credit = new double[neighbourhoods];
    Arrays.fill(size, FIRST_SIZE);
    Arrays.fill(credit, 1);
  }

  public int draw(Random random) {
    return Draws.weighted(credit, random);
  }

  /** How many items the neighbourhood is to free. */
  public int size(int neighbourhood) {
    return (int) size[neighbourhood];
  }

  /** Learns from how a step has ended. */
  public void record(int neighbourhood, SearchStatus status, boolean improved) {
    double next =
        status == SearchStatus.UNKNOWN
            ? size[neighbourhood] / GROWTH
            : size[neighbourhood] * GROWTH;
    size[neighbourhood] = Math.max(MIN_SIZE, Math.min(MAX_SIZE, next));
    credit[neighbourhood] =
        Math.max(MIN_CREDIT, FORGETTING * credit[neighbourhood] + (improved ? 1 : 0));
  }
}
