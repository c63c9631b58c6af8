package takt.solver.resequencing.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.solver.mixedmodel.data.Deviation;
import takt.spec.mixedmodel.Measure;
import takt.spec.resequencing.PbsInstance;
import takt.spec.sequence.Mix;

/**
 * An instance as numbers. A pair is a body with a colour, which is all that the upstream shops see
 * of a car. Costs are scores: the user's, times the number of cars.
 */
public final class PbsData {
  public static final int NONE = -1;

  public final Mix mix;
  public final int cars;
  public final int lanes;
  public final int capacity;

  /** The most places that a car can gain: it passes through one lane while the others are full. */
  public final int gain;

  public final int limit;
  public final long bodyCost;
  public final long colorCost;
  public final long levelingCost;
  public final Deviation deviation;
  public final int[] pairOf;
  public final int[] configurationOf;
  public final int[] bodyOf;
  public final int[] colorOf;
  public final int[] pairDemand;
  public final int bodies;
  public final List<String> colors;

  public PbsData(PbsInstance instance) {
    mix = instance.mix();
    cars = mix.units();
    lanes = Math.min(instance.lanes(), cars);
    capacity = Math.min(instance.laneCapacity(), cars);
    gain = Math.min((lanes - 1) * capacity, cars - 1);
    limit = Math.min(instance.colorBatchLimit(), cars);
    bodyCost = (long) cars * instance.costs().bodyChange();
    colorCost = (long) cars * instance.costs().colorChange();
    levelingCost = instance.costs().leveling();
    deviation = deviationOf(instance);
    List<List<String>> all =
        instance.models().stream().map(model -> List.of(model.body(), model.color())).toList();
    List<List<String>> pairs = mix.built().mapToObj(all::get).distinct().toList();
    List<String> bodyIds = pairs.stream().map(pair -> pair.get(0)).distinct().toList();
    colors = pairs.stream().map(pair -> pair.get(1)).distinct().toList();
    bodies = bodyIds.size();
    pairOf = all.stream().mapToInt(pairs::indexOf).toArray();
    configurationOf =
        instance.models().stream().mapToInt(PbsInstance.Variant::configuration).toArray();
    bodyOf = pairs.stream().mapToInt(pair -> bodyIds.indexOf(pair.get(0))).toArray();
    colorOf = pairs.stream().mapToInt(pair -> colors.indexOf(pair.get(1))).toArray();
    pairDemand = new int[pairs.size()];
    mix.built().forEach(model -> pairDemand[pairOf[model]] += mix.demand(model));
  }

  public int pairs() {
    return pairDemand.length;
  }

  public int configurations() {
    return deviation.mix().models();
  }

  public int carsOfColor(int color) {
    return IntStream.range(0, pairs())
        .filter(pair -> colorOf[pair] == color)
        .map(pair -> pairDemand[pair])
        .sum();
  }

  /** What one pair costs after another, or after {@link #NONE}. */
  public long change(int last, int pair) {
    return last == NONE
        ? 0
        : (bodyOf[last] == bodyOf[pair] ? 0 : bodyCost)
            + (colorOf[last] == colorOf[pair] ? 0 : colorCost);
  }

  /** The length of the colour's run with one more car, which may be above the limit. */
  public int runAfter(int last, int run, int pair) {
    // Where no colour can reach the limit, all runs are alike.
    return limit == cars ? 1 : last != NONE && colorOf[last] == colorOf[pair] ? run + 1 : 1;
  }

  public long upstreamCost(int[] pairs) {
    return IntStream.range(1, pairs.length)
        .mapToLong(car -> change(pairs[car - 1], pairs[car]))
        .sum();
  }

  public long score(PbsState state) {
    return upstreamCost(state.pairs(this))
        + levelingCost
            * deviation.score(
                Arrays.stream(state.assembly())
                    .map(car -> configurationOf[state.models[car]])
                    .toArray());
  }

  /** The use of the options, by a mix whose models are the configurations. */
  private static Deviation deviationOf(PbsInstance instance) {
    Mix mix = instance.mix();
    List<PbsInstance.Configuration> configurations = instance.configurations();
    int[] demand = new int[configurations.size()];
    mix.built()
        .forEach(
            model -> demand[instance.models().get(model).configuration()] += mix.demand(model));
    List<String> options =
        configurations.stream()
            .flatMap(each -> each.options().keySet().stream())
            .distinct()
            .toList();
    int[][] usage =
        configurations.stream()
            .map(
                each ->
                    options.stream()
                        .mapToInt(option -> each.options().getOrDefault(option, 0))
                        .toArray())
            .toArray(int[][]::new);
    return new Deviation(Mix.of(demand), usage, Measure.ABSOLUTE);
  }
}
