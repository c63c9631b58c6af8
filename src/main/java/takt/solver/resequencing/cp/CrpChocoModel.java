package takt.solver.resequencing.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import takt.core.PruningRule;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.CostRanks;
import takt.solver.resequencing.data.CrpFragment;
import takt.spec.resequencing.CrpInstance;

/**
 * The Choco model of {@code crp}, by runs. Each run has a colour and paints at least one car; once
 * a colour repeats, the rest is padding.
 */
public final class CrpChocoModel {
  /** The dominance rule of the model. The problem has no plant rules for it to survive. */
  public enum Rule implements PruningRule.Dominance {
    /** Under the triangle inequality, a run takes every front car of its colour. */
    WHOLE_COLORS
  }

  private final CrpFragment fragment;
  private final CrpInstance instance;
  private final boolean wholeColors;
  private final int runs;
  private final int[] colors;

  public CrpChocoModel(CrpFragment fragment, boolean wholeColors) {
    this.fragment = fragment;
    this.wholeColors = wholeColors;
    instance = fragment.instance;
    runs = fragment.mostRuns();
    colors = fragment.colors();
  }

  /**
   * Each chain's progress follows the colours by a table, and the search branches on the colours.
   */
  public ChocoFormulation<int[]> formulation() {
    Model model = Choco.model("runs");
    IntVar[] color = model.intVarArray("color", runs, colors);
    IntVar[][] progress =
        Stream.of(fragment.chains)
            .map(chain -> follow(model, chain, color))
            .toArray(IntVar[][]::new);
    List<IntVar> costs = new ArrayList<>();
    costs.add(priced(model, color[0], each -> fragment.costs.cost(fragment.before, each)));
    costs.add(priced(model, color[runs - 1], each -> fragment.costs.cost(each, fragment.after)));
    CostRanks ranks =
        new CostRanks(
            Arrays.stream(colors)
                .flatMap(from -> Arrays.stream(colors).map(to -> fragment.costs.cost(from, to))));
    Tuples steps = new Tuples(true);
    for (int from : colors) {
      for (int to : colors) {
        steps.add(from, to, ranks.rank(fragment.costs.cost(from, to)), from == to ? 0 : 1);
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
    IntVar total = model.intVar("cost", 0, (int) fragment.cost(), true);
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

  private IntVar[] follow(Model model, int[] chain, IntVar[] color) {
    IntVar[] progress =
        IntStream.rangeClosed(0, runs)
            .mapToObj(
                run -> model.intVar(run == runs ? chain.length : 0, run == 0 ? 0 : chain.length))
            .toArray(IntVar[]::new);
    // Leaving a front car of the run's colour behind only pays without the triangle inequality.
    boolean takesAll = wholeColors && fragment.costs.sameCosts(fragment.costs.closure());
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
            fragment.cars.length)
        .reify();
  }

  private IntVar priced(Model model, IntVar color, IntUnaryOperator cost) {
    IntVar price = model.intVar(0, fragment.costs.dearest(), true);
    model
        .element(price, IntStream.range(0, fragment.costs.count()).map(cost).toArray(), color)
        .post();
    return price;
  }

  private int[] decode(IntVar[][] progress) {
    int[] found = new int[instance.cars().size()];
    for (int chain = 0; chain < progress.length; chain++) {
      for (int run = 0; run < runs; run++) {
        for (int at = progress[chain][run].getValue();
            at < progress[chain][run + 1].getValue();
            at++) {
          found[fragment.chains[chain][at]] = run;
        }
      }
    }
    return fragment.sortedBy(car -> found[car]);
  }
}
