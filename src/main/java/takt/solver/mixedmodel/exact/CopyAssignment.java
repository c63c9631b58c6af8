package takt.solver.mixedmodel.exact;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import takt.core.Stop;
import takt.search.BandAssignment;
import takt.solver.mixedmodel.data.Deviation;
import takt.spec.mixedmodel.Measure;
import takt.spec.sequence.Mix;

/**
 * The reduction of Kubiak and Sethi. A copy adds to its model's cost in every prefix that holds it,
 * so its position has a price of its own. The prices are convex, which keeps a model's copies in
 * order, so the cheapest assignment of copies to positions is an optimal order.
 */
public final class CopyAssignment {
  private final Deviation deviation;
  private final long units;
  private final int[] model;
  private final long[] demand;

  /** Twice the copy's ideal position, times its model's demand. */
  private final long[] ideal;

  private final long[] cheapest;

  public CopyAssignment(Deviation deviation) {
    this.deviation = deviation;
    Mix mix = deviation.mix();
    units = mix.units();
    model =
        mix.built()
            .flatMap(each -> IntStream.range(0, mix.demand(each)).map(copy -> each))
            .toArray();
    demand = Arrays.stream(model).mapToLong(mix::demand).toArray();
    ideal =
        mix.built()
            .mapToLong(mix::demand)
            .flatMap(count -> LongStream.range(0, count))
            .map(copy -> (2 * copy + 1) * units)
            .toArray();
    cheapest = new long[model.length];
    Arrays.setAll(cheapest, copy -> cost(copy, (int) (ideal[copy] / (2 * demand[copy]))));
  }

  /** Empty if stopped. The quota's windows are the first bands, as they always admit an order. */
  public Optional<int[]> solve(Stop stop) {
    int[] first = new int[model.length];
    int[] last = new int[model.length];
    Arrays.setAll(first, copy -> (int) ((ideal[copy] - units) / (2 * demand[copy])));
    Arrays.setAll(last, copy -> (int) ((ideal[copy] + units - 1) / (2 * demand[copy])));
    return new BandAssignment(
            (copy, position) -> cost(copy, position) - cheapest[copy], first, last)
        .solve(stop)
        .map(copies -> Arrays.stream(copies).map(copy -> model[copy]).toArray());
  }

  /**
   * The cost of a copy at a position, up to a constant per copy. A copy adds {@code ideal - 2 s
   * demand} to the cost of a prefix of length s that holds it, so placing it later saves that for
   * each prefix that ends before it. Under the absolute measure each such term is at most the
   * number of units, either way.
   */
  private long cost(int copy, int position) {
    if (deviation.measure() == Measure.SQUARED) {
      return -added(copy, 0, position);
    }
    long early = Math.min(position, (ideal[copy] - units) / (2 * demand[copy]));
    long near = Math.min(position, (ideal[copy] + units) / (2 * demand[copy]));
    return units * (position - near - early) - added(copy, early, near);
  }

  private long added(int copy, long after, long upTo) {
    return (upTo - after) * (ideal[copy] - demand[copy] * (after + 1 + upTo));
  }
}
