package takt.mixedmodel.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Sense;
import takt.engine.ChocoFormulation;
import takt.search.Lns;
import takt.sequence.ChocoOrder;
import takt.sequence.LinearOrder;
import takt.sequence.Opening;

/**
 * The deviation in the engines' models. A component's use by a prefix is a whole number and its
 * cost is convex, so a table gives the cost to Choco, and the chords between neighbours to a linear
 * model.
 */
final class DeviationModels {
  private static final long MAX_VALUES = 400_000;

  /** A component's use in the open positions of a prefix, with the values that it may take. */
  private record Use(int position, int component, long fixed, int least, int most, int current) {}

  private final Deviation deviation;
  private final Opening opening;

  /** The cost of the prefixes that the open positions cannot change. */
  private final long settled;

  /** What the others cost in the opening's order. No order as good has a larger term than that. */
  private final long ceiling;

  DeviationModels(Deviation deviation, Opening opening) {
    this.deviation = deviation;
    this.opening = opening;
    long[] costs = deviation.costs(opening.order());
    ceiling = Arrays.stream(costs, opening.from() + 1, opening.to() + 1).sum();
    settled = Arrays.stream(costs).sum() - ceiling;
  }

  static Optional<String> unsuited(Deviation deviation, Lns.Engine engine) {
    if (deviation.measure() == Measure.EUCLIDEAN) {
      return Optional.of("the euclidean measure has no exact model in integers");
    }
    long level = deviation.score(deviation.mix().levelOrder());
    return engine == Lns.Engine.CHOCO && level > Integer.MAX_VALUE / 2
        ? Optional.of("its deviations are too large for Choco's integers")
        : Optional.empty();
  }

  Optional<String> tooLarge() {
    boolean fits =
        (long) opening.mix().units() * deviation.components() <= MAX_VALUES
            && uses().stream().mapToLong(use -> use.most() - use.least() + 1L).sum() <= MAX_VALUES;
    return fits
        ? Optional.empty()
        : Optional.of("its model would price more than %d values".formatted(MAX_VALUES));
  }

  void linear(LinearOrder order) {
    LinearModel model = order.model();
    Sum objective = Sum.constant(settled);
    for (Use use : uses()) {
      String name = "_%d_%d".formatted(use.position() + 1, use.component() + 1);
      Sum total =
          order.openTotal(use.position(), number -> deviation.usage(number, use.component()));
      int used = model.define("use" + name, use.least(), use.most(), total);
      model.markImplied(used);
      long least = values(use).min().orElseThrow();
      int cost =
          model.integer(
              "cost" + name, least, values(use).max().orElseThrow(), term(use, use.current()));
      model.markImplied(cost);
      for (int value = use.least(); value < use.most(); value++) {
        long slope = term(use, value + 1) - term(use, value);
        model.atLeast(Sum.of(cost).plus(-slope, used), term(use, value) - slope * value);
      }
      objective.plus(1, cost);
    }
    model.optimise(Sense.MIN, objective);
  }

  ChocoFormulation<int[]> choco(ChocoOrder order) {
    Model model = order.model();
    List<IntVar> costs = new ArrayList<>(List.of(model.intVar((int) settled)));
    for (Use use : uses()) {
      IntVar used = model.intVar(use.least(), use.most());
      order.openTotal(use.position(), number -> deviation.usage(number, use.component()), used);
      int[] table = values(use).mapToInt(Math::toIntExact).toArray();
      IntVar cost = model.intVar(0, Arrays.stream(table).max().orElseThrow(), true);
      model.element(cost, table, used, use.least()).post();
      costs.add(cost);
    }
    IntVar total = model.intVar("deviation", 0, Math.toIntExact(settled + ceiling), true);
    model.sum(costs.toArray(IntVar[]::new), "=", total).post();
    return order.minimise(total, this::goalChasing);
  }

  private IntToLongFunction goalChasing(int[] prefix) {
    long[] gaps = new long[deviation.components()];
    Arrays.stream(prefix).forEach(model -> deviation.add(gaps, model, 1));
    return model -> deviation.sizeAfter(gaps, model);
  }

  private LongStream values(Use use) {
    return IntStream.rangeClosed(use.least(), use.most()).mapToLong(value -> term(use, value));
  }

  private long term(Use use, int value) {
    return deviation.term(deviation.gap(use.component(), use.fixed() + value, use.position() + 1));
  }

  private List<Use> uses() {
    List<Use> uses = new ArrayList<>();
    IntStream.range(0, deviation.components()).forEach(component -> addUses(component, uses));
    return uses;
  }

  private void addUses(int component, List<Use> uses) {
    int[] pool =
        IntStream.range(opening.from(), opening.to())
            .filter(opening::isOpen)
            .map(position -> deviation.usage(opening.modelAt(position), component))
            .sorted()
            .toArray();
    long fixed = 0;
    int least = 0;
    int most = 0;
    int current = 0;
    int filled = 0;
    for (int position = 0; position < opening.to(); position++) {
      int usage = deviation.usage(opening.modelAt(position), component);
      if (opening.isOpen(position)) {
        least += pool[filled++];
        most += pool[pool.length - filled];
        current += usage;
      } else {
        fixed += usage;
      }
      if (position >= opening.from()) {
        uses.add(withinCeiling(new Use(position, component, fixed, least, most, current)));
      }
    }
  }

  private Use withinCeiling(Use use) {
    return new Use(
        use.position(),
        use.component(),
        use.fixed(),
        furthestWithinCeiling(use, use.least()),
        furthestWithinCeiling(use, use.most()),
        use.current());
  }

  private int furthestWithinCeiling(Use use, int extreme) {
    int inside = use.current();
    int outside = extreme + (extreme < inside ? -1 : 1);
    while (Math.abs(outside - inside) > 1) {
      int middle = inside + (outside - inside) / 2;
      if (term(use, middle) <= ceiling) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
