package takt.mixedmodel.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.core.Engine;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.ChocoFormulation;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Sense;

/**
 * The deviation in the engines' models. A component's use by a prefix is a whole number and its
 * cost is convex, so a table gives the cost to Choco, and the chords between neighbours to a linear
 * model. Both price only the totals that units can add up to, which are few where the usages are
 * large.
 */
final class DeviationModels {
  private static final long MAX_VALUES = 400_000;

  /** A total and one more usage must fit an int. */
  private static final long MAX_USE = 2_000_000_000;

  /** CP-SAT compares objectives as doubles, which hold whole numbers exactly only below 2^53. */
  private static final double MAX_COST = 1e15;

  /** A component's use in the open positions of a prefix; the others use a fixed amount. */
  private record Prefix(int position, int component, long fixed, int current) {}

  /** The values that such a use may take, rising. The current one is among them. */
  private record Use(Prefix prefix, int[] values) {
    int least() {
      return values[0];
    }

    int most() {
      return values[values.length - 1];
    }
  }

  /** The line {@code slope * use + intercept}. */
  private record Chord(long slope, long intercept) {}

  private final Deviation deviation;
  private final SequenceFragment opening;

  /** The cost of the prefixes that the open positions cannot change. */
  private final long settled;

  /** What the others cost in the opening's order. No order as good has a larger term than that. */
  private final long ceiling;

  DeviationModels(Deviation deviation, SequenceFragment opening) {
    this.deviation = deviation;
    this.opening = opening;
    long[] costs = deviation.costs(opening.order());
    ceiling = Arrays.stream(costs, opening.from() + 1, opening.to() + 1).sum();
    settled = Arrays.stream(costs).sum() - ceiling;
  }

  static Optional<String> unsuited(Deviation deviation, Engine engine) {
    if (deviation.measure() == Measure.EUCLIDEAN) {
      return Optional.of("the euclidean measure has no exact model in integers");
    }
    long level = deviation.score(deviation.mix().levelOrder());
    return engine == Engine.CHOCO && level > Integer.MAX_VALUE / 2
        ? Optional.of("its deviations are too large for Choco's integers")
        : Optional.empty();
  }

  Optional<String> tooLarge() {
    if (IntStream.range(0, deviation.components())
        .anyMatch(each -> deviation.total(each) > MAX_USE)) {
      return Optional.of("it uses more than %d of a component".formatted(MAX_USE));
    }
    List<Use> uses = uses(MAX_VALUES);
    if (uses.stream().mapToLong(use -> use.values().length).sum() > MAX_VALUES) {
      return Optional.of("its model would price more than %d values".formatted(MAX_VALUES));
    }
    return uses.stream().mapToDouble(use -> (double) costs(use).max().orElseThrow()).sum()
            > MAX_COST
        ? Optional.of("its deviations are too large for an engine to add up exactly")
        : Optional.empty();
  }

  void linear(LinearOrder order) {
    LinearModel model = order.model();
    Sum objective = Sum.constant(settled);
    for (Use use : uses(Long.MAX_VALUE)) {
      Prefix prefix = use.prefix();
      String name = "_%d_%d".formatted(prefix.position() + 1, prefix.component() + 1);
      Sum total =
          order.openTotal(prefix.position(), number -> deviation.usage(number, prefix.component()));
      int used = model.define("use" + name, use.least(), use.most(), total);
      model.markImplied(used);
      int cost =
          model.integer(
              "cost" + name,
              costs(use).min().orElseThrow(),
              costs(use).max().orElseThrow(),
              term(prefix, prefix.current()));
      model.markImplied(cost);
      for (Chord chord : chords(use)) {
        model.atLeast(Sum.of(cost).plus(-chord.slope(), used), chord.intercept());
      }
      objective.plus(1, cost);
    }
    model.optimise(Sense.MIN, objective);
  }

  ChocoFormulation<int[]> choco(ChocoOrder order) {
    Model model = order.model();
    List<IntVar> costs = new ArrayList<>(List.of(model.intVar((int) settled)));
    for (Use use : uses(Long.MAX_VALUE)) {
      IntVar used = model.intVar(use.least(), use.most(), true);
      order.openTotal(
          use.prefix().position(),
          number -> deviation.usage(number, use.prefix().component()),
          used);
      int[] table = costs(use).mapToInt(Math::toIntExact).toArray();
      IntVar cost = model.intVar(0, Arrays.stream(table).max().orElseThrow(), true);
      IntVar rank = model.intVar(0, table.length - 1);
      model.element(used, use.values(), rank).post();
      model.element(cost, table, rank).post();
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

  /**
   * Lines that meet the cost at each value of a use and, by convexity, exceed it at none. Where the
   * chord between two values has no whole slope, the chords of one step from its ends serve.
   */
  private Set<Chord> chords(Use use) {
    Set<Chord> chords = new LinkedHashSet<>();
    Prefix prefix = use.prefix();
    for (int next = 1; next < use.values().length; next++) {
      int from = use.values()[next - 1];
      int to = use.values()[next];
      if ((term(prefix, to) - term(prefix, from)) % (to - from) == 0) {
        chords.add(chord(prefix, from, to));
      } else {
        chords.add(chord(prefix, from, from + 1));
        chords.add(chord(prefix, to - 1, to));
      }
    }
    return chords;
  }

  private Chord chord(Prefix prefix, int from, int to) {
    long slope = (term(prefix, to) - term(prefix, from)) / (to - from);
    return new Chord(slope, term(prefix, from) - slope * from);
  }

  private LongStream costs(Use use) {
    return Arrays.stream(use.values()).mapToLong(value -> term(use.prefix(), value));
  }

  private long term(Prefix prefix, int value) {
    return deviation.term(
        deviation.gap(prefix.component(), prefix.fixed() + value, prefix.position() + 1));
  }

  /** The list is cut short once it has more values than the limit. */
  private List<Use> uses(long limit) {
    List<Use> uses = new ArrayList<>();
    long room = limit;
    for (int component = 0; component < deviation.components() && room >= 0; component++) {
      room = addUses(component, uses, room);
    }
    return uses;
  }

  /** Returns how many more values there is room for. */
  private long addUses(int component, List<Use> uses, long limit) {
    int[] pool =
        IntStream.range(opening.from(), opening.to())
            .filter(opening::isOpen)
            .map(position -> deviation.usage(opening.modelAt(position), component))
            .sorted()
            .toArray();
    int[] usages = Arrays.stream(pool).distinct().toArray();
    int[] values = {0};
    long room = limit;
    long fixed = 0;
    int least = 0;
    int most = 0;
    int current = 0;
    int filled = 0;
    for (int position = 0; position < opening.to() && room >= 0; position++) {
      int usage = deviation.usage(opening.modelAt(position), component);
      if (opening.isOpen(position)) {
        least += pool[filled++];
        most += pool[pool.length - filled];
        current += usage;
      } else {
        fixed += usage;
      }
      if (position >= opening.from()) {
        Prefix prefix = new Prefix(position, component, fixed, current);
        values =
            sums(
                values,
                opening.isOpen(position) ? usages : new int[] {0},
                furthestWithinCeiling(prefix, least),
                furthestWithinCeiling(prefix, most));
        uses.add(new Use(prefix, values));
        room -= values.length;
      }
    }
    return room;
  }

  /**
   * The totals from {@code least} to {@code most} that one more usage makes of the earlier ones.
   */
  private static int[] sums(int[] earlier, int[] usages, int least, int most) {
    BitSet sums = new BitSet();
    for (int total : earlier) {
      for (int usage : usages) {
        if (total + usage >= least && total + usage <= most) {
          sums.set(total + usage - least);
        }
      }
    }
    return sums.stream().map(bit -> least + bit).toArray();
  }

  private int furthestWithinCeiling(Prefix prefix, int extreme) {
    int inside = prefix.current();
    int outside = extreme + (extreme < inside ? -1 : 1);
    while (Math.abs(outside - inside) > 1) {
      int middle = inside + (outside - inside) / 2;
      if (term(prefix, middle) <= ceiling) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
