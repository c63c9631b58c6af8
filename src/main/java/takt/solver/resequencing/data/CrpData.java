package takt.solver.resequencing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.CrpInstance;

/**
 * Lanes of blocks, as numbers. Where the costs obey the triangle inequality, a car can follow its
 * neighbour of the same colour at no loss, so the two may be fused; otherwise each block is one
 * car.
 */
public final class CrpData {
  public final Changeovers costs;

  /** Costs that obey the triangle inequality and are nowhere higher; every bound uses these. */
  public final Changeovers closure;

  public final boolean metric;

  /** By lane and block. */
  public final int[][] color;

  public final int blocks;
  private final int[][][] cars;

  public CrpData(CrpInstance instance, boolean fuse) {
    costs = instance.changeovers();
    closure = costs.closure();
    metric = costs.sameCosts(closure);
    Map<String, List<List<Integer>>> lanes = new LinkedHashMap<>();
    for (int car = 0; car < instance.cars().size(); car++) {
      List<List<Integer>> lane =
          lanes.computeIfAbsent(instance.lanes().get(car), id -> new ArrayList<>());
      if (!fuse
          || !metric
          || lane.isEmpty()
          || instance.colorOf(lane.get(lane.size() - 1).get(0)) != instance.colorOf(car)) {
        lane.add(new ArrayList<>());
      }
      lane.get(lane.size() - 1).add(car);
    }
    cars =
        lanes.values().stream()
            .map(
                lane ->
                    lane.stream()
                        .map(block -> block.stream().mapToInt(Integer::intValue).toArray())
                        .toArray(int[][]::new))
            .toArray(int[][][]::new);
    color =
        Stream.of(cars)
            .map(lane -> Stream.of(lane).mapToInt(block -> instance.colorOf(block[0])).toArray())
            .toArray(int[][]::new);
    blocks = Stream.of(color).mapToInt(lane -> lane.length).sum();
  }

  public int lanes() {
    return color.length;
  }

  public int[] lengths() {
    return Stream.of(color).mapToInt(lane -> lane.length).toArray();
  }

  /** The colour at the front of a lane once some blocks are taken, or {@link Changeovers#NONE}. */
  public int front(int lane, int taken) {
    return taken < color[lane].length ? color[lane][taken] : Changeovers.NONE;
  }

  /** The cars, for the lane of each block in turn. */
  public int[] order(int[] picks) {
    int[] taken = new int[lanes()];
    return Arrays.stream(picks).flatMap(lane -> Arrays.stream(cars[lane][taken[lane]++])).toArray();
  }

  /** The lane of each block in turn, by the paper's simple rule. */
  public int[] byGreedyRule() {
    int[] picks = new int[blocks];
    complete(new int[lanes()], Changeovers.NONE, picks);
    return picks;
  }

  /**
   * The paper's simple rule, from any state: stay on the colour, or else take the cheapest change,
   * the first lane on a tie. Writes the lanes into the end of {@code picks}, and returns their
   * cost.
   */
  public long complete(int[] start, int startColor, int[] picks) {
    int[] taken = start.clone();
    int last = startColor;
    long total = 0;
    for (int step = Arrays.stream(taken).sum(); step < blocks; step++) {
      int best = -1;
      long cheapest = Long.MAX_VALUE;
      for (int lane = 0; lane < taken.length; lane++) {
        int front = front(lane, taken[lane]);
        long cost = front == last ? -1 : costs.cost(last, front);
        if (front != Changeovers.NONE && cost < cheapest) {
          best = lane;
          cheapest = cost;
        }
      }
      total += Math.max(0, cheapest);
      last = color[best][taken[best]++];
      picks[step] = best;
    }
    return total;
  }
}
