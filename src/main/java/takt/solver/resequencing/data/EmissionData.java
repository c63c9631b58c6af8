package takt.solver.resequencing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.spec.Score;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.EmissionInstance;
import takt.spec.resequencing.EmissionPlan;

/** An instance as numbers. Of more lanes than cars, only the roomiest are kept. */
public final class EmissionData {
  /** How far ahead the apparent tardiness cost looks. */
  private static final double LOOKAHEAD = 4;

  public final int cars;
  public final int lanes;
  public final int[] color;
  public final int[] capacity;
  public final Changeovers emissions;
  private final EmissionInstance instance;
  private final int[] due;
  private final int[] weight;
  private final int[] laneNumber;

  public EmissionData(EmissionInstance instance) {
    this.instance = instance;
    cars = instance.cars().size();
    emissions = instance.emissions();
    color = instance.cars().stream().mapToInt(car -> emissions.numberOf(car.color())).toArray();
    due = instance.cars().stream().mapToInt(EmissionInstance.Car::due).toArray();
    weight = instance.cars().stream().mapToInt(EmissionInstance.Car::weight).toArray();
    laneNumber =
        IntStream.range(0, instance.lanes())
            .boxed()
            .sorted(Comparator.comparingInt(lane -> -instance.capacity(lane)))
            .limit(cars)
            .mapToInt(Integer::intValue)
            .toArray();
    lanes = laneNumber.length;
    capacity =
        Arrays.stream(laneNumber).map(lane -> Math.min(cars, instance.capacity(lane))).toArray();
  }

  /** Positions are counted from 0 here. */
  public long late(int car, int position) {
    return (long) weight[car] * Math.max(0, position + 1 - due[car]);
  }

  public long tardiness(int[] assembly) {
    long total = 0;
    for (int position = 0; position < assembly.length; position++) {
      total += late(assembly[position], position);
    }
    return total;
  }

  public long emission(int[] paint) {
    long total = 0;
    for (int position = 1; position < paint.length; position++) {
      total += emissions.cost(color[paint[position - 1]], color[paint[position]]);
    }
    return total;
  }

  public Score score(EmissionState state) {
    return Score.of(emission(state.paint), tardiness(state.assembly));
  }

  public double worstTardiness() {
    return IntStream.range(0, cars).mapToDouble(car -> (double) late(car, cars - 1)).sum();
  }

  /** The earliest due first, and of those the heaviest. */
  public int[] byDueDate() {
    return IntStream.range(0, cars)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(car -> due[car]).thenComparingInt(car -> -weight[car]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The cars of each lane, in order. */
  public int[][] queues(int[] paint, int[] laneOf) {
    int[] count = new int[lanes];
    Arrays.stream(laneOf).forEach(lane -> count[lane]++);
    int[][] queues = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
    for (int at = cars - 1; at >= 0; at--) {
      queues[laneOf[paint[at]]][--count[laneOf[paint[at]]]] = paint[at];
    }
    return queues;
  }

  /** Completes filled lanes by the apparent tardiness cost, whose logarithm is compared. */
  public EmissionState byUrgency(int[] paint, int[] laneOf) {
    int[][] queues = queues(paint, laneOf);
    double[] worth = Arrays.stream(weight).mapToDouble(Math::log).toArray();
    int[] taken = new int[lanes];
    int[] assembly = new int[cars];
    for (int done = 0; done < cars; done++) {
      int best = -1;
      double highest = 0;
      for (int lane = 0; lane < lanes; lane++) {
        if (taken[lane] < queues[lane].length) {
          int car = queues[lane][taken[lane]];
          double urgency = worth[car] - Math.max(0, due[car] - 1 - done) / LOOKAHEAD;
          best = best < 0 || urgency > highest ? lane : best;
          highest = best == lane ? urgency : highest;
        }
      }
      assembly[done] = queues[best][taken[best]++];
    }
    return new EmissionState(paint, laneOf, assembly);
  }

  /**
   * Lanes by best fit to a wished assembly order, which finds lanes for it whenever unlimited ones
   * exist. If a car fits behind none, it joins the lane whose last car is wished earliest, and the
   * order is given up.
   */
  public EmissionState toward(int[] paint, int[] wished) {
    int[] place = Cars.places(wished, cars);
    int[] last = new int[lanes];
    int[] room = capacity.clone();
    int[] laneOf = new int[cars];
    Arrays.fill(last, -1);
    boolean met = true;
    for (int car : paint) {
      int lane =
          IntStream.range(0, lanes)
              .filter(each -> room[each] > 0)
              .boxed()
              .min(
                  Comparator.comparingInt(
                      each ->
                          last[each] < place[car] ? place[car] - last[each] : cars + last[each]))
              .orElseThrow();
      met &= last[lane] < place[car];
      last[lane] = place[car];
      room[lane]--;
      laneOf[car] = lane;
    }
    return met ? new EmissionState(paint, laneOf, wished) : byUrgency(paint, laneOf);
  }

  EmissionPlan plan(EmissionState state) {
    List<List<String>> named =
        new ArrayList<>(
            Collections.nCopies(1 + Arrays.stream(laneNumber).max().orElseThrow(), List.of()));
    int[][] queues = queues(state.paint, state.laneOf);
    IntStream.range(0, lanes)
        .forEach(
            lane ->
                named.set(laneNumber[lane], Cars.sequence(instance.ids(), queues[lane]).cars()));
    return new EmissionPlan(
        Cars.sequence(instance.ids(), state.paint),
        named,
        Cars.sequence(instance.ids(), state.assembly));
  }

  /** A valid plan, with its fullest lane as the roomiest, and so on. */
  public EmissionState stateOf(EmissionPlan plan) {
    List<List<String>> used =
        plan.lanes().stream()
            .filter(lane -> !lane.isEmpty())
            .sorted(Comparator.comparingInt(lane -> -lane.size()))
            .toList();
    int[] laneOf = new int[cars];
    IntStream.range(0, used.size())
        .forEach(lane -> used.get(lane).forEach(id -> laneOf[instance.ids().find(id)] = lane));
    return new EmissionState(
        Cars.order(instance.ids(), plan.sequence().cars()),
        laneOf,
        Cars.order(instance.ids(), plan.assemblySequence().cars()));
  }

  /** Offers a plan if it would join the run's front. */
  public void offer(Run<?, EmissionPlan> run, EmissionState state) {
    if (run.front().wants(score(state))) {
      run.offer(plan(state));
    }
  }
}
