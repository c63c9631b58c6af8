package takt.solver.carsequencing.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.sequence.Mix;

/**
 * Where each copy of each model would best stand, as the searches price it, in the unit of the
 * score. Copies are numbered model by model. Models are never merged here, since each has its own
 * ideal positions.
 */
public final class IdealPositions {
  private final Mix mix;
  private final long scale;
  private final int[] firstCopy;
  private final int[] model;
  private final long[] ideal;
  private final int[] byIdeal;

  public IdealPositions(CspLevelInstance instance) {
    mix = instance.mix();
    scale = instance.scale();
    firstCopy = new int[mix.models() + 1];
    model = new int[mix.units()];
    ideal = new long[mix.units()];
    for (int each = 0; each < mix.models(); each++) {
      int demand = mix.demand(each);
      firstCopy[each + 1] = firstCopy[each] + demand;
      for (int copy = 0; copy < demand; copy++) {
        model[firstCopy[each] + copy] = each;
        ideal[firstCopy[each] + copy] =
            ((2L * copy + 1) * mix.units() * scale + demand) / (2L * demand);
      }
    }
    byIdeal =
        IntStream.range(0, model.length)
            .boxed()
            .sorted(Comparator.comparingLong(copy -> ideal[copy]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** What one position of distance costs. */
  public long scale() {
    return scale;
  }

  /** The copy that follows {@code built} others of its model. */
  public int copy(int ofModel, int built) {
    return firstCopy[ofModel] + built;
  }

  public int modelOf(int copy) {
    return model[copy];
  }

  /** Positions are numbered from 0 here, and from 1 in the definition. */
  public long cost(int copy, int position) {
    return Math.abs((position + 1) * scale - ideal[copy]);
  }

  public long score(int[] order) {
    int[] built = new int[firstCopy.length];
    long total = 0;
    for (int position = 0; position < order.length; position++) {
      total += cost(copy(order[position], built[order[position]]++), position);
    }
    return total;
  }

  /**
   * The frozen start, and then the order by ideal positions. It is optimal without the ratio rules.
   */
  public int[] dueDateOrder() {
    int[] built = mix.frozenCounts();
    return IntStream.concat(
            Arrays.stream(mix.frozenOrder()),
            Arrays.stream(byIdeal)
                .filter(copy -> copy >= copy(model[copy], built[model[copy]]))
                .map(copy -> model[copy]))
        .toArray();
  }

  /**
   * A completion bound: the cost of the copies left after a prefix, in the order of their ideal
   * positions. That order is the cheapest, since exchanging two copies that stand the other way
   * round never costs more.
   */
  public long dueDateBound(int[] built, int length) {
    long total = 0;
    int position = length;
    for (int copy : byIdeal) {
      if (copy >= firstCopy[model[copy]] + built[model[copy]]) {
        total += cost(copy, position++);
      }
    }
    return total;
  }

  /** The least score of any order, if there were neither ratio rules nor a frozen start. */
  public long dueDateBound() {
    return dueDateBound(new int[firstCopy.length], 0);
  }
}
