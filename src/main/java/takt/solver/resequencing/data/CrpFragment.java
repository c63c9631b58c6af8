package takt.solver.resequencing.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.CrpInstance;
import takt.spec.sequence.Sequence;

/** A stretch of an order as chains of cars that may be merged anew: what an engine is asked. */
public final class CrpFragment {
  public final CrpInstance instance;
  public final Changeovers costs;
  public final int[][] chains;

  /** The stretch as it is. */
  public final int[] cars;

  /** The colours on either side. */
  public final int before;

  public final int after;
  public final boolean hinted;
  private final int[] order;
  private final int from;

  /** Cars of equal {@code chainOf} keep their order; those of one lane must be in one chain. */
  public CrpFragment(
      CrpInstance instance,
      int[] order,
      int from,
      int to,
      IntFunction<Object> chainOf,
      boolean hinted) {
    this.instance = instance;
    this.order = order;
    this.from = from;
    this.hinted = hinted;
    costs = instance.changeovers();
    cars = Arrays.copyOfRange(order, from, to);
    before = from == 0 ? Changeovers.NONE : instance.colorOf(order[from - 1]);
    after = to == order.length ? Changeovers.NONE : instance.colorOf(order[to]);
    Map<Object, IntStream.Builder> byChain = new LinkedHashMap<>();
    Arrays.stream(cars)
        .forEach(
            car ->
                byChain.computeIfAbsent(chainOf.apply(car), key -> IntStream.builder()).add(car));
    chains = byChain.values().stream().map(chain -> chain.build().toArray()).toArray(int[][]::new);
  }

  public static CrpFragment whole(CrpInstance instance, Optional<Sequence> start) {
    int count = instance.cars().size();
    int[] order =
        start
            .map(sequence -> Cars.order(instance.cars(), sequence.cars()))
            .orElseGet(() -> IntStream.range(0, count).toArray());
    return new CrpFragment(instance, order, 0, count, instance.lanes()::get, start.isPresent());
  }

  public int[] colors() {
    return Arrays.stream(cars).map(instance::colorOf).distinct().sorted().toArray();
  }

  /** What the stretch costs as it is, with the changes at its ends. */
  public long cost() {
    return costs.total(
        IntStream.concat(
                IntStream.of(before),
                IntStream.concat(Arrays.stream(cars).map(instance::colorOf), IntStream.of(after)))
            .toArray());
  }

  /** The most runs that a merge can have which is no dearer. */
  public int mostRuns() {
    return costs.cheapest() == 0
        ? cars.length
        : (int) Math.min(cars.length, 1 + cost() / costs.cheapest());
  }

  /** The whole order, with the stretch sorted by a key; ties keep their order. */
  public int[] sortedBy(IntToLongFunction key) {
    int[] changed = order.clone();
    int[] sorted =
        Arrays.stream(cars)
            .boxed()
            .sorted(Comparator.comparingLong(key::applyAsLong))
            .mapToInt(Integer::intValue)
            .toArray();
    System.arraycopy(sorted, 0, changed, from, sorted.length);
    return changed;
  }
}
