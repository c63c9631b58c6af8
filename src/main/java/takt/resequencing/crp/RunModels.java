package takt.resequencing.crp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.CostRanks;
import takt.engine.Formulation;
import takt.spec.Sense;

/**
 * The models that index by run. Each run has a colour and paints at least one car; once a colour
 * repeats, the rest is padding.
 */
final class RunModels {
  private final Merge merge;
  private final CrpInstance instance;
  private final int runs;
  private final int[] colors;

  /** The run of each car, and the colour of each run, as the stretch is. */
  private final Map<Integer, Integer> runOf = new HashMap<>();

  private final int[] colorOf;

  RunModels(Merge merge) {
    this.merge = merge;
    instance = merge.instance;
    runs = merge.mostRuns();
    colors = merge.colors();
    colorOf = new int[runs];
    for (int at = 0, run = 0; at < merge.cars.length; at++) {
      int color = instance.colorOf(merge.cars[at]);
      run += at > 0 && color != colorOf[run] ? 1 : 0;
      runOf.put(merge.cars[at], run);
      Arrays.fill(colorOf, run, runs, color);
    }
  }

  Formulation<int[]> linear() {
    LinearModel model = new LinearModel(merge.hinted);
    Sum[][] paints = new Sum[runs][];
    Arrays.setAll(
        paints,
        run -> model.oneOf("color_" + (run + 1), merge.costs.count(), colors, colorOf[run]));
    Map<Integer, Sum> waiting = new HashMap<>();
    Sum[] painted = Stream.generate(Sum::new).limit(runs).toArray(Sum[]::new);
    for (int[] chain : merge.chains) {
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
        values -> merge.sortedBy(car -> Objects.requireNonNull(waiting.get(car)).valueAt(values)));
  }

  /**
   * Each chain's progress follows the colours by a table, and the search branches on the colours.
   */
  ChocoFormulation<int[]> choco() {
    Model model = Choco.model("runs");
    IntVar[] color = model.intVarArray("color", runs, colors);
    IntVar[][] progress =
        Stream.of(merge.chains).map(chain -> follow(model, chain, color)).toArray(IntVar[][]::new);
    List<IntVar> costs = new ArrayList<>();
    costs.add(priced(model, color[0], each -> merge.costs.cost(merge.before, each)));
    costs.add(priced(model, color[runs - 1], each -> merge.costs.cost(each, merge.after)));
    CostRanks ranks =
        new CostRanks(
            Arrays.stream(colors)
                .flatMap(from -> Arrays.stream(colors).map(to -> merge.costs.cost(from, to))));
    Tuples steps = new Tuples(true);
    for (int from : colors) {
      for (int to : colors) {
        steps.add(from, to, ranks.rank(merge.costs.cost(from, to)), from == to ? 0 : 1);
      }
    }
    for (int each = 0; each < runs; each++) {
      int run = each;
      IntVar[] moved =
          Stream.of(progress)
              .map(chain -> model.arithm(chain[run + 1], ">", chain[run]).reify())
              .toArray(IntVar[]::new);
      IntVar changes = run == 0 ? model.intVar(1) : model.boolVar();
      model.max(changes, moved).post();
      if (run > 0) {
        IntVar rank = ranks.column(model);
        model.table(new IntVar[] {color[run - 1], color[run], rank, changes}, steps).post();
        model.arithm(changes, "=", notDone(model, progress, run)).post();
        costs.add(ranks.costOf(rank));
      }
    }
    IntVar total = model.intVar("cost", 0, (int) merge.cost(), true);
    model.sum(costs.toArray(IntVar[]::new), "=", total).post();
    model.setObjective(Model.MINIMIZE, total);
    IntVar[] decisions =
        IntStream.range(0, runs)
            .boxed()
            .flatMap(
                run ->
                    Stream.concat(
                        Stream.of(color[run]), Stream.of(progress).map(chain -> chain[run + 1])))
            .toArray(IntVar[]::new);
    return new ChocoFormulation<>(
        model, Search.inputOrderUBSearch(decisions), () -> decode(progress));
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
          .plus(merge.costs.cost(merge.before, color), paints[0][color])
          .plus(merge.costs.cost(color, merge.after), paints[runs - 1][color]);
    }
    for (int each = 1; each < runs; each++) {
      int run = each;
      Sum changes = Sum.of(model.bool("changes_" + (run + 1), colorOf[run] != colorOf[run - 1]));
      model.limit(changes.less(changed), 0);
      model.limit(changes.less(painted[run]), 0);
      List<Sum> floors = new ArrayList<>(List.of(new Sum().plus(merge.costs.cheapest(), changes)));
      for (int to : colors) {
        model.limit(paints[run][to].less(paints[run - 1][to]).less(changes), 0);
        Sum cost =
            new Sum()
                .plus(merge.costs.dearest(), paints[run][to])
                .plusConstant(-merge.costs.dearest());
        Arrays.stream(colors)
            .forEach(from -> cost.plus(merge.costs.cost(from, to), paints[run - 1][from]));
        floors.add(cost);
      }
      total.plus(
          1,
          model.above("cost_" + (run + 1), 0, merge.costs.dearest(), floors.toArray(Sum[]::new)));
      changed = changes;
    }
    return total;
  }

  private IntVar[] follow(Model model, int[] chain, IntVar[] color) {
    IntVar[] progress =
        IntStream.rangeClosed(0, runs)
            .mapToObj(
                run -> model.intVar(run == runs ? chain.length : 0, run == 0 ? 0 : chain.length))
            .toArray(IntVar[]::new);
    // Leaving a front car of the run's colour behind only pays without the triangle inequality.
    boolean takesAll = merge.costs.sameCosts(merge.costs.closure());
    Tuples steps = new Tuples(true);
    for (int taken = 0; taken <= chain.length; taken++) {
      for (int each : colors) {
        for (int reached = taken;
            reached == taken
                || (reached <= chain.length && instance.colorOf(chain[reached - 1]) == each);
            reached++) {
          if (!takesAll || reached == chain.length || instance.colorOf(chain[reached]) != each) {
            steps.add(taken, each, reached);
          }
        }
      }
    }
    IntStream.range(0, runs)
        .forEach(
            run ->
                model
                    .table(new IntVar[] {progress[run], color[run], progress[run + 1]}, steps)
                    .post());
    return progress;
  }

  private IntVar notDone(Model model, IntVar[][] progress, int run) {
    return model
        .sum(
            Stream.of(progress).map(chain -> chain[run]).toArray(IntVar[]::new),
            "<",
            merge.cars.length)
        .reify();
  }

  private IntVar priced(Model model, IntVar color, IntUnaryOperator cost) {
    IntVar price = model.intVar(0, merge.costs.dearest(), true);
    model.element(price, IntStream.range(0, merge.costs.count()).map(cost).toArray(), color).post();
    return price;
  }

  private int[] decode(IntVar[][] progress) {
    int[] found = new int[instance.cars().size()];
    for (int chain = 0; chain < progress.length; chain++) {
      for (int run = 0; run < runs; run++) {
        for (int at = progress[chain][run].getValue();
            at < progress[chain][run + 1].getValue();
            at++) {
          found[merge.chains[chain][at]] = run;
        }
      }
    }
    return merge.sortedBy(car -> found[car]);
  }
}
