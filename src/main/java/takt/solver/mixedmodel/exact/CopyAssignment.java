package takt.solver.mixedmodel.exact;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.core.Stop;
import takt.search.BandAssignment;
import takt.solver.mixedmodel.data.Deviation;
import takt.spec.mixedmodel.Measure;
import takt.spec.sequence.Mix;

/**
 * The reduction of Kubiak and Sethi. A copy adds to its model's cost in every prefix that holds it,
 * so its position has a price of its own. The prices are convex, which keeps a model's copies in
 * order, so the cheapest assignment of copies to positions is an optimal order.
 *
 * <p>A frozen start holds the first copies of each model. The prices of the others do not depend on
 * where those stand, so they are assigned to the open positions in the same way.
 */
public final class CopyAssignment {
  private final Deviation deviation;
  private final long units;
  private final int frozen;
  private final int[] model;
  private final long[] demand;

  /** Twice the copy's ideal position, times its model's demand. */
  private final long[] ideal;

  private final long[] cheapest;

  public CopyAssignment(Deviation deviation) {
    this.deviation = deviation;
    Mix mix = deviation.mix();
    units = mix.units();
    frozen = mix.frozenCount();
    int[] built = mix.frozenCounts();
    model =
        mix.built()
            .flatMap(each -> IntStream.range(built[each], mix.demand(each)).map(copy -> each))
            .toArray();
    demand = Arrays.stream(model).mapToLong(mix::demand).toArray();
    ideal =
        mix.built()
            .flatMap(each -> IntStream.range(built[each], mix.demand(each)))
            .mapToLong(copy -> (2L * copy + 1) * units)
            .toArray();
    cheapest = new long[model.length];
    Arrays.setAll(cheapest, copy -> cost(copy, (int) (ideal[copy] / (2 * demand[copy]))));
  }

  /**
   * Empty if stopped. The first bands are the quota's windows, widened to the level order where a
   * frozen start has pushed it out of them, so they admit an order.
   */
  public Optional<int[]> solve(Stop stop) {
    int[] first = new int[model.length];
    int[] last = new int[model.length];
    int[] level = deviation.mix().levelOrder();
    int[] nextCopy = new int[deviation.mix().models()];
    for (int copy = model.length - 1; copy >= 0; copy--) {
      nextCopy[model[copy]] = copy;
    }
    for (int position = frozen; position < level.length; position++) {
      int copy = nextCopy[level[position]]++;
      int released = (int) ((ideal[copy] - units) / (2 * demand[copy]));
      int due = (int) ((ideal[copy] + units - 1) / (2 * demand[copy]));
      first[copy] = Math.max(0, Math.min(position, released) - frozen);
      last[copy] = Math.max(position, due) - frozen;
    }
    return new BandAssignment(
            (copy, place) -> cost(copy, frozen + place) - cheapest[copy], first, last)
        .solve(stop)
        .map(
            copies ->
                IntStream.concat(
                        Arrays.stream(level, 0, frozen),
                        Arrays.stream(copies).map(copy -> model[copy]))
                    .toArray());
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
