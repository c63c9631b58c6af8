package takt.solver.resequencing.cp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.CostRanks;
import takt.solver.resequencing.data.RfapFragment;
import takt.solver.resequencing.data.RfapState;
import takt.spec.resequencing.RfapInstance;

/**
 * The Choco model of {@code rfap}: a car and a colour for each position, and the runs that start.
 */
public final class RfapChocoModel {
  private final RfapFragment fragment;
  private final RfapInstance instance;
  private final RfapState state;
  private final int from;
  private final int to;

  public RfapChocoModel(RfapFragment fragment) {
    this.fragment = fragment;
    instance = fragment.instance;
    state = fragment.state;
    from = fragment.from;
    to = fragment.to;
  }

  /** Branches on the colours from left to right, and keeps the colour where it can. */
  public ChocoFormulation<RfapState> formulation() {
    Model model = Choco.model("tables");
    IntVar[] car =
        IntStream.range(0, to - from)
            .mapToObj(at -> model.intVar("car" + at, fragment.candidates(at)))
            .toArray(IntVar[]::new);
    IntVar[] color = model.intVarArray("color", to - from, fragment.colors);
    model.allDifferent(car, "AC").post();
    Tuples allowed = new Tuples(true);
    IntStream.range(0, car.length)
        .forEach(
            slot ->
                Arrays.stream(instance.colorsOf(state.cars[from + slot]))
                    .forEach(each -> allowed.add(slot, each)));
    IntStream.range(0, car.length).forEach(at -> model.table(car[at], color[at], allowed).post());
    IntVar[] line =
        Stream.of(
                Stream.of(model.intVar(fragment.before)),
                Stream.of(color),
                Stream.of(model.intVar(fragment.after)))
            .flatMap(part -> part)
            .toArray(IntVar[]::new);
    int[] current =
        IntStream.concat(
                IntStream.of(fragment.before),
                IntStream.concat(
                    Arrays.stream(state.colors, from, to), IntStream.of(fragment.after)))
            .toArray();
    CostRanks ranks =
        new CostRanks(
            IntStream.concat(
                IntStream.of(0), instance.costs().stream().mapToInt(Integer::intValue)));
    Tuples starts = new Tuples(true);
    IntStream.range(-1, instance.colors().size())
        .forEach(
            one ->
                IntStream.range(-1, instance.colors().size())
                    .forEach(other -> starts.add(one, other, ranks.rank(start(one, other)))));
    IntVar[] costs = new IntVar[line.length - 1];
    for (int at = 0; at < costs.length; at++) {
      IntVar rank = ranks.column(model);
      model.table(new IntVar[] {line[at], line[at + 1], rank}, starts).post();
      costs[at] = ranks.costOf(rank);
    }
    IntVar total =
        model.intVar(
            "cost",
            0,
            IntStream.range(0, costs.length).map(at -> start(current[at], current[at + 1])).sum(),
            true);
    model.sum(costs, "=", total).post();
    model.setObjective(Model.MINIMIZE, total);
    List<IntVar> places = List.of(line);
    AbstractStrategy<IntVar> byColor =
        Choco.inOrder(
            color, variable -> nextColor(variable, line[places.indexOf(variable) - 1].getValue()));
    return new ChocoFormulation<>(
        model,
        Choco.inTurn(List.of(byColor, Search.inputOrderLBSearch(car))),
        () -> fragment.filled(at -> car[at].getValue(), at -> color[at].getValue()));
  }

  private int nextColor(IntVar variable, int last) {
    return variable.stream()
        .boxed()
        .min(Comparator.comparingInt(color -> start(last, color)))
        .orElseThrow();
  }

  /** What it costs if the second colour follows the first. */
  private int start(int last, int color) {
    return color < 0 || color == last ? 0 : instance.costs().get(color);
  }
}
