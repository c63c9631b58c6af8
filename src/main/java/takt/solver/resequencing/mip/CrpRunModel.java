package takt.solver.resequencing.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.resequencing.data.CrpFragment;
import takt.spec.Sense;
import takt.spec.resequencing.CrpInstance;

/**
 * The linear model of {@code crp} by runs, which suits CP-SAT. Each run has a colour and paints at
 * least one car; once a colour repeats, the rest is padding.
 */
public final class CrpRunModel {
  private final CrpFragment fragment;
  private final CrpInstance instance;
  private final int runs;
  private final int[] colors;

  /** The run of each car, and the colour of each run, as the stretch is. */
  private final Map<Integer, Integer> runOf = new HashMap<>();

  private final int[] colorOf;

  public CrpRunModel(CrpFragment fragment) {
    this.fragment = fragment;
    instance = fragment.instance;
    runs = fragment.mostRuns();
    colors = fragment.colors();
    colorOf = new int[runs];
    for (int at = 0, run = 0; at < fragment.cars.length; at++) {
      int color = instance.colorOf(fragment.cars[at]);
      run += at > 0 && color != colorOf[run] ? 1 : 0;
      runOf.put(fragment.cars[at], run);
      Arrays.fill(colorOf, run, runs, color);
    }
  }

  public Formulation<int[]> formulation() {
    LinearModel model = new LinearModel(fragment.hinted);
    Sum[][] paints = new Sum[runs][];
    Arrays.setAll(
        paints,
        run -> model.oneOf("color_" + (run + 1), fragment.costs.count(), colors, colorOf[run]));
    Map<Integer, Sum> waiting = new HashMap<>();
    Sum[] painted = Stream.generate(Sum::new).limit(runs).toArray(Sum[]::new);
    for (int[] chain : fragment.chains) {
      Sum[] ahead = null;
      for (int car : chain) {
        Sum[] done = doneBy(model, car);
        for (int run = 0; run < runs; run++) {
          Sum here = done[run].less(run == 0 ? new Sum() : done[run - 1]);
          model.limit(here.negated(), 0);
          model.limit(here.less(paints[run][instance.colorOf(car)]), 0);
          model.limit(ahead == null ? new Sum() : done[run].less(ahead[run]), 0);
          painted[run].plus(1, here);
        }
        waiting.put(car, Sum.total(done).negated());
        ahead = done;
      }
    }
    model.atLeast(painted[0], 1);
    model.optimise(Sense.MIN, changes(model, paints, painted));
    return new Formulation<>(
        model,
        values ->
            fragment.sortedBy(car -> Objects.requireNonNull(waiting.get(car)).valueAt(values)));
  }

  private Sum[] doneBy(LinearModel model, int car) {
    int current = Objects.requireNonNull(runOf.get(car));
    return IntStream.range(0, runs)
        .mapToObj(
            run ->
                run == runs - 1
                    ? Sum.constant(1)
                    : Sum.of(model.bool("done_%d_%d".formatted(car + 1, run + 1), run >= current)))
        .toArray(Sum[]::new);
  }

  private Sum changes(LinearModel model, Sum[][] paints, Sum[] painted) {
    Sum total = new Sum();
    Sum changed = Sum.constant(1);
    for (int color : colors) {
      total
          .plus(fragment.costs.cost(fragment.before, color), paints[0][color])
          .plus(fragment.costs.cost(color, fragment.after), paints[runs - 1][color]);
    }
    for (int each = 1; each < runs; each++) {
      int run = each;
      Sum changes = Sum.of(model.bool("changes_" + (run + 1), colorOf[run] != colorOf[run - 1]));
      model.limit(changes.less(changed), 0);
      model.limit(changes.less(painted[run]), 0);
      List<Sum> floors =
          new ArrayList<>(List.of(new Sum().plus(fragment.costs.cheapest(), changes)));
      for (int to : colors) {
        model.limit(paints[run][to].less(paints[run - 1][to]).less(changes), 0);
        Sum cost =
            new Sum()
                .plus(fragment.costs.dearest(), paints[run][to])
                .plusConstant(-fragment.costs.dearest());
        Arrays.stream(colors)
            .forEach(from -> cost.plus(fragment.costs.cost(from, to), paints[run - 1][from]));
        floors.add(cost);
      }
      total.plus(
          1,
          model.above(
              "cost_" + (run + 1), 0, fragment.costs.dearest(), floors.toArray(Sum[]::new)));
      changed = changes;
    }
    return total;
  }
}
