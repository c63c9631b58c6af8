package takt.resequencing.pbs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.mixedmodel.level.Deviation;
import takt.mixedmodel.level.Measure;
import takt.spec.sequence.Mix;

/**
 * An instance as numbers. A pair is a body with a colour, which is all that the upstream shops see
 * of a car. Costs are scores: the user's, times the number of cars.
 */
final class Shift {
  static final int NONE = -1;

  final Mix mix;
  final int cars;
  final int lanes;
  final int capacity;

  /** The most places that a car can gain: it passes through one lane while the others are full. */
  final int gain;

  final int limit;
  final long bodyCost;
  final long colorCost;
  final long levelingCost;
  final Deviation deviation;
  final int[] pairOf;
  final int[] configurationOf;
  final int[] bodyOf;
  final int[] colorOf;
  final int[] pairDemand;
  final int bodies;
  final List<String> colors;

  Shift(PbsInstance instance) {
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

  int pairs() {
    return pairDemand.length;
  }

  int configurations() {
    return deviation.mix().models();
  }

  int carsOfColor(int color) {
    return IntStream.range(0, pairs())
        .filter(pair -> colorOf[pair] == color)
        .map(pair -> pairDemand[pair])
        .sum();
  }

  /** What one pair costs after another, or after {@link #NONE}. */
  long change(int last, int pair) {
    return last == NONE
        ? 0
        : (bodyOf[last] == bodyOf[pair] ? 0 : bodyCost)
            + (colorOf[last] == colorOf[pair] ? 0 : colorCost);
  }

  /** The length of the colour's run with one more car, which may be above the limit. */
  int runAfter(int last, int run, int pair) {
    // Where no colour can reach the limit, all runs are alike.
    return limit == cars ? 1 : last != NONE && colorOf[last] == colorOf[pair] ? run + 1 : 1;
  }

  long upstreamCost(int[] pairs) {
    return IntStream.range(1, pairs.length)
        .mapToLong(car -> change(pairs[car - 1], pairs[car]))
        .sum();
  }

  long score(Routing routing) {
    return upstreamCost(routing.pairs(this))
        + levelingCost
            * deviation.score(
                Arrays.stream(routing.assembly())
                    .map(car -> configurationOf[routing.models[car]])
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
