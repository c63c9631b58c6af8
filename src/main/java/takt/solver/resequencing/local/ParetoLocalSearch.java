package takt.solver.resequencing.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.Snapshot;
import takt.search.Cooling;
import takt.search.Draws;
import takt.search.Effort;
import takt.solver.resequencing.data.EmissionData;
import takt.solver.resequencing.data.EmissionState;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.EmissionInstance;
import takt.spec.resequencing.EmissionPlan;

/**
 * Pareto local search by ruin and recreate. Each episode draws a rate of exchange between the
 * objectives, and anneals the front's best plan for it. A car is put back into the best gap of any
 * lane, and there at the best place in each of the two orders.
 */
public final class ParetoLocalSearch implements Portfolio.Subsolver {
  private static final int MOST_REMOVED = 24;
  private static final long STEPS_PER_EPISODE = 3_000_000;
  private static final int ROUNDS_PER_CAR = 20;

  /**
   * The first temperature, and the noise on each place, as shares of a typical change of colour.
   */
  private static final double WARMTH = 0.3;

  private static final double NOISE = 0.02;

  private final Run<EmissionInstance, EmissionPlan> run;
  private final EmissionData data;
  private final SplittableRandom random;
  private final int[] paint;
  private final int[] assembly;
  private final int[] laneOf;
  private final int[] room;
  private final double[] prices;
  private final Gaps inPaint;
  private final Gaps inAssembly;
  private int length;
  private double rate;

  /**
   * For the gap before each car, and then at the end of each lane: the cheapest place in one order.
   */
  private final class Gaps {
    final double[] price = new double[data.cars + data.lanes];
    final int[] place = new int[price.length];

    void find(int[] order) {
      Arrays.fill(price, data.cars, price.length, Double.POSITIVE_INFINITY);
      for (int at = 0; at <= length; at++) {
        for (int end = data.cars; end < price.length; end++) {
          place[end] = prices[at] < price[end] ? at : place[end];
          price[end] = prices[at] < price[end] ? prices[at] : price[end];
        }
        if (at < length) {
          int end = data.cars + laneOf[order[at]];
          price[order[at]] = price[end];
          place[order[at]] = place[end];
          price[end] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  public ParetoLocalSearch(
      Run<EmissionInstance, EmissionPlan> run, EmissionData data, SplittableRandom random) {
    this.run = run;
    this.data = data;
    this.random = random;
    paint = new int[data.cars];
    assembly = new int[data.cars];
    laneOf = new int[data.cars];
    room = new int[data.lanes];
    prices = new double[data.cars + 1];
    inPaint = new Gaps();
    inAssembly = new Gaps();
  }

  @Override
  public Portfolio.Step step() {
    List<Snapshot.Found<EmissionPlan>> front = run.front().points();
    int chosen = random.nextInt(front.size());
    rate =
        slopeAt(front, chosen)
            * Math.exp(
                random.nextGaussian() * (chosen == 0 || chosen == front.size() - 1 ? 2 : 0.5));
    EmissionState current = data.stateOf(front.get(chosen).solution());
    double typical =
        1e-3
            + Math.min(
                rate * (double) data.emission(current.paint) / data.emissions.count(),
                1 + 10.0 * (double) data.tardiness(current.assembly) / data.cars);
    double warmth = WARMTH * typical * random.nextDouble();
    Effort effort = new Effort(STEPS_PER_EPISODE, run);
    for (int round = 0; round < ROUNDS_PER_CAR * data.cars && !effort.exhausted(); round++) {
      EmissionState next = recreate(current, NOISE * typical, effort);
      data.offer(run, next);
      double left =
          1
              - Math.max(
                  (double) effort.spent() / STEPS_PER_EPISODE,
                  (double) round / ROUNDS_PER_CAR / data.cars);
      current =
          value(next) <= value(current) + Cooling.threshold(warmth * left, random) ? next : current;
    }
    return new Portfolio.Step(effort.spent(), false, true);
  }

  /** The tardiness that a unit of emission is worth near a point. */
  private static double slopeAt(List<Snapshot.Found<EmissionPlan>> front, int point) {
    List<Long> left = front.get(Math.max(0, point - 2)).score().entries();
    List<Long> right = front.get(Math.min(front.size() - 1, point + 2)).score().entries();
    return front.size() == 1
        ? (1.0 + left.get(1)) / (1.0 + left.get(0))
        : (double) (left.get(1) - right.get(1)) / (double) (right.get(0) - left.get(0));
  }

  private double value(EmissionState plan) {
    return rate * (double) data.emission(plan.paint) + (double) data.tardiness(plan.assembly);
  }

  private EmissionState recreate(EmissionState plan, double noise, Effort effort) {
    BitSet removed = ruin(plan);
    length = data.cars - removed.cardinality();
    System.arraycopy(
        Arrays.stream(plan.paint).filter(car -> !removed.get(car)).toArray(), 0, paint, 0, length);
    System.arraycopy(
        Arrays.stream(plan.assembly).filter(car -> !removed.get(car)).toArray(),
        0,
        assembly,
        0,
        length);
    System.arraycopy(plan.laneOf, 0, laneOf, 0, laneOf.length);
    System.arraycopy(data.capacity, 0, room, 0, room.length);
    Arrays.stream(paint, 0, length).forEach(car -> room[laneOf[car]]--);
    int[] cars = removed.stream().toArray();
    for (int index : Draws.permutation(cars.length, random)) {
      insert(cars[index], noise);
    }
    effort.spend(50 + (cars.length + 1L) * data.cars * (4 + data.lanes) / 4);
    return new EmissionState(paint.clone(), laneOf.clone(), assembly.clone());
  }

  /** Scattered cars, a stretch of either order, or a whole run of one colour. */
  private BitSet ruin(EmissionState plan) {
    int count = Draws.extent(Math.min(MOST_REMOVED, data.cars), random);
    int first = random.nextInt(data.cars - count + 1);
    int color = data.color[plan.paint[first]];
    IntStream cars =
        switch (random.nextInt(4)) {
          case 0 -> random.ints(count, 0, data.cars);
          case 1 -> Arrays.stream(plan.paint, first, first + count);
          case 2 -> Arrays.stream(plan.assembly, first, first + count);
          default ->
              IntStream.of(-1, 1)
                  .flatMap(
                      way ->
                          IntStream.iterate(
                                  first,
                                  at ->
                                      at >= 0
                                          && at < data.cars
                                          && data.color[plan.paint[at]] == color,
                                  at -> at + way)
                              .limit(MOST_REMOVED))
                  .map(at -> plan.paint[at]);
        };
    return cars.collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private void insert(int car, double noise) {
    int color = data.color[car];
    for (int at = 0; at <= length; at++) {
      int before = at == 0 ? Changeovers.NONE : data.color[paint[at - 1]];
      int after = at == length ? Changeovers.NONE : data.color[paint[at]];
      prices[at] =
          rate
                  * (data.emissions.cost(before, color)
                      + data.emissions.cost(color, after)
                      - data.emissions.cost(before, after))
              + noise * random.nextDouble();
    }
    inPaint.find(paint);
    long delayed = 0;
    for (int at = length; at >= 0; at--) {
      delayed += at == length ? 0 : data.late(assembly[at], at + 1) - data.late(assembly[at], at);
      prices[at] = (double) (delayed + data.late(car, at)) + 1e-3 * random.nextDouble();
    }
    inAssembly.find(assembly);
    int gap = cheapestGap();
    laneOf[car] = gap < data.cars ? laneOf[gap] : gap - data.cars;
    room[laneOf[car]]--;
    put(paint, inPaint.place[gap], car);
    put(assembly, inAssembly.place[gap], car);
    length++;
  }

  private int cheapestGap() {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < length + data.lanes; index++) {
      int gap = index < length ? paint[index] : data.cars + index - length;
      double price = inPaint.price[gap] + inAssembly.price[gap];
      if (price < least && room[index < length ? laneOf[gap] : index - length] > 0) {
        best = gap;
        least = price;
      }
    }
    return best;
  }

  private void put(int[] order, int place, int car) {
    System.arraycopy(order, place, order, place + 1, length - place);
    order[place] = car;
  }
}
