package takt.solver.resequencing.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.StoragePlan;

/** A plan in numbers: for each upstream position, the model, the lane and the assembly position. */
public final class PbsState {
  public final int[] models;
  public final int[] lanes;
  public final int[] positions;

  public PbsState(int[] models, int[] lanes, int[] positions) {
    this.models = models;
    this.lanes = lanes;
    this.positions = positions;
  }

  /**
   * Every car goes straight through, as the model of its pair that keeps the options most level.
   */
  public static PbsState straight(PbsData shift, int[] pairs) {
    int[] left = shift.mix.demands();
    long[] gaps = new long[shift.deviation.components()];
    int[] models = new int[pairs.length];
    for (int car = 0; car < pairs.length; car++) {
      int pair = pairs[car];
      models[car] =
          shift
              .mix
              .built()
              .filter(model -> left[model] > 0 && shift.pairOf[model] == pair)
              .boxed()
              .min(
                  Comparator.comparingLong(
                      model -> shift.deviation.sizeAfter(gaps, shift.configurationOf[model])))
              .orElseThrow();
      left[models[car]]--;
      shift.deviation.add(gaps, shift.configurationOf[models[car]], 1);
    }
    return new PbsState(models, new int[pairs.length], IntStream.range(0, pairs.length).toArray());
  }

  /** A valid plan, with its lanes numbered in the order of their first use. */
  public static PbsState of(PbsData shift, StoragePlan plan) {
    List<Integer> used = plan.entryLanes().stream().distinct().toList();
    int[] lanes = plan.entryLanes().stream().mapToInt(used::indexOf).toArray();
    int[] positions = new int[lanes.length];
    int[] next = new int[used.size()];
    for (int position = 0; position < lanes.length; position++) {
      int lane = used.indexOf(plan.exitLanes().get(position));
      while (lanes[next[lane]] != lane) {
        next[lane]++;
      }
      positions[next[lane]++] = position;
    }
    return new PbsState(shift.mix.order(plan.sequence()), lanes, positions);
  }

  /** By the storage's clock, the tick at which each car leaves. */
  public static int[] departures(int[] positions) {
    int[] graph = new int[positions.length];
    int tick = -1;
    for (int car : Cars.places(positions, positions.length)) {
      tick = Math.max(tick + 1, car);
      graph[car] = tick;
    }
    return graph;
  }

  /** The upstream position of the car at each assembly position. */
  public int[] assembly() {
    return Cars.places(positions, positions.length);
  }

  int[] pairs(PbsData shift) {
    return Arrays.stream(models).map(model -> shift.pairOf[model]).toArray();
  }

  public StoragePlan plan(PbsData shift) {
    return new StoragePlan(
        shift.mix.sequence(models),
        Arrays.stream(lanes).mapToObj(lane -> lane + 1).toList(),
        Arrays.stream(assembly()).mapToObj(car -> lanes[car] + 1).toList());
  }
}
