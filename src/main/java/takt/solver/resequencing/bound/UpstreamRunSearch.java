package takt.solver.resequencing.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Stop;
import takt.solver.resequencing.data.PbsData;

/**
 * The best upstream orders of a long shift, by best-first search over their shapes. A shape is a
 * list of stretches, each of one pair, with their lengths left open. Neighbours of one colour form
 * a run.
 */
final class UpstreamRunSearch {
  /** Hall's condition is tested for every set of a colour's bodies. */
  private static final int MAX_BODIES = 8;

  private static final int MOST_SHAPES = 150_000;

  private record Shape(List<Integer> stretches, long cost, long bound, long tieBreak) {}

  private final PbsData shift;
  private final SplittableRandom random;
  private final PriorityQueue<Shape> open =
      new PriorityQueue<>(
          Comparator.comparingLong(Shape::bound)
              .thenComparingInt(shape -> -shape.stretches().size())
              .thenComparingLong(Shape::tieBreak));
  private final Map<List<List<Integer>>, Long> cheapest = new HashMap<>();
  private final List<Shape> best = new ArrayList<>();
  private long bound;

  UpstreamRunSearch(PbsData shift, SplittableRandom random) {
    this.shift = shift;
    this.random = random;
    if (shift.bodies <= MAX_BODIES) {
      open.add(new Shape(List.of(), 0, 0, 0));
    }
  }

  /** No upstream order costs less. */
  long bound() {
    return bound;
  }

  /** Searches on for one more optimal shape; false if there is none at all so far. */
  boolean advance(Stop stop) {
    while (!open.isEmpty()
        && cheapest.size() < MOST_SHAPES
        && !stop.requested()
        && (best.isEmpty() || open.element().bound() == bound)) {
      Shape shape = open.remove();
      bound = Math.max(bound, shape.bound());
      if (shape.bound() == shape.cost() && fits(runs(shape.stretches()), shift.pairDemand)) {
        best.add(shape);
        break;
      }
      IntStream.range(0, shift.pairs()).forEach(pair -> extend(shape, pair));
    }
    return !best.isEmpty();
  }

  /** An optimal order: one of the shapes found, with random lengths that keep the rest possible. */
  int[] draw() {
    List<Integer> stretches = best.get(random.nextInt(best.size())).stretches();
    List<Integer> order = new ArrayList<>(stretches);
    while (order.size() < shift.cars) {
      int at = random.nextInt(order.size());
      order.add(at, order.get(at));
      if (!fits(runs(order), shift.pairDemand)) {
        order.remove(at);
      }
    }
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Shapes with the same runs in any order, and the same last run and pair, have the same futures.
   */
  private void extend(Shape shape, int pair) {
    int last =
        shape.stretches().isEmpty()
            ? PbsData.NONE
            : shape.stretches().get(shape.stretches().size() - 1);
    List<Integer> stretches = Stream.concat(shape.stretches().stream(), Stream.of(pair)).toList();
    List<List<Integer>> runs = runs(stretches);
    if (pair == last
        || runs.get(runs.size() - 1).size() > shift.limit
        || Collections.frequency(stretches, pair) > shift.pairDemand[pair]) {
      return;
    }
    List<List<Integer>> key =
        new ArrayList<>(runs.stream().map(run -> run.stream().sorted().toList()).toList());
    key.subList(0, key.size() - 1).sort(Comparator.comparingInt(List::hashCode));
    key.add(List.of(pair));
    long cost = shape.cost() + shift.change(last, pair);
    if (cost < cheapest.getOrDefault(key, Long.MAX_VALUE)) {
      cheapest.put(key, cost);
      open.add(
          new Shape(
              stretches,
              cost,
              Math.max(shape.bound(), cost + estimate(runs, pair)),
              random.nextLong()));
    }
  }

  private List<List<Integer>> runs(List<Integer> pairs) {
    List<List<Integer>> runs = new ArrayList<>();
    for (int first = 0, end = 1; first < pairs.size(); end++) {
      if (end == pairs.size() || shift.colorOf[pairs.get(end)] != shift.colorOf[pairs.get(first)]) {
        runs.add(pairs.subList(first, end));
        first = end;
      }
    }
    return runs;
  }

  /**
   * As {@link UpstreamBound#estimate}, for the cars that the runs so far cannot take even when
   * stretched.
   */
  private long estimate(List<List<Integer>> runs, int last) {
    int[] unmet = shift.pairDemand.clone();
    int[] ofColor = IntStream.range(0, shift.colors.size()).map(shift::carsOfColor).toArray();
    for (List<Integer> run : runs) {
      ofColor[shift.colorOf[run.get(0)]] -= shift.limit;
      run.stream()
          .distinct()
          .forEach(
              pair -> unmet[pair] -= shift.limit - run.size() + Collections.frequency(run, pair));
    }
    int total = 0;
    int apart = 0;
    for (int color = 0; color < ofColor.length; color++) {
      total += UpstreamBound.runs(shift, ofColor[color]);
      apart =
          Math.max(
              apart,
              2 * UpstreamBound.runs(shift, ofColor[color])
                  - (color == shift.colorOf[last] ? 0 : 1));
    }
    long bodies =
        IntStream.range(0, unmet.length)
            .filter(pair -> unmet[pair] > 0)
            .map(pair -> shift.bodyOf[pair])
            .filter(body -> body != shift.bodyOf[last])
            .distinct()
            .count();
    return UpstreamBound.priced(
        shift,
        Math.max(total, apart),
        bodies,
        Arrays.stream(unmet).map(cars -> UpstreamBound.runs(shift, cars)).sum());
  }

  /**
   * Hall's condition: any bodies of a colour find room for their other cars in the runs that hold
   * them.
   */
  private boolean fits(List<List<Integer>> runs, int[] demand) {
    int[][] lacking = new int[shift.colors.size()][1 << shift.bodies];
    int[] left = demand.clone();
    for (List<Integer> run : runs) {
      int held = 0;
      for (int pair : run) {
        left[pair]--;
        held |= 1 << shift.bodyOf[pair];
      }
      if (run.size() > shift.limit) {
        return false;
      }
      for (int set = 1; set < 1 << shift.bodies; set++) {
        lacking[shift.colorOf[run.get(0)]][set] -= (set & held) == 0 ? 0 : shift.limit - run.size();
      }
    }
    for (int pair = 0; pair < left.length; pair++) {
      for (int set = 1; set < 1 << shift.bodies; set++) {
        lacking[shift.colorOf[pair]][set] += (set >> shift.bodyOf[pair] & 1) * left[pair];
      }
    }
    return Arrays.stream(left).allMatch(cars -> cars >= 0)
        && Stream.of(lacking).flatMapToInt(Arrays::stream).allMatch(cars -> cars <= 0);
  }
}
