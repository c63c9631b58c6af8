package takt.resequencing.rfap;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.CostRanks;
import takt.engine.Formulation;
import takt.spec.Sense;

/**
 * The engines' models of a stretch of positions: a car and a colour for each, and the runs that
 * end.
 */
final class RfapModels {
  private final RfapInstance instance;
  private final PaintJob job;
  private final int from;
  private final int to;
  private final boolean hinted;
  private final int[] colors;

  /** The colours on either side, or -1. */
  private final int before;

  private final int after;

  RfapModels(RfapInstance instance, PaintJob job, int from, int to, boolean hinted) {
    this.instance = instance;
    this.job = job;
    this.from = from;
    this.to = to;
    this.hinted = hinted;
    colors =
        Arrays.stream(job.cars, from, to)
            .flatMap(car -> Arrays.stream(instance.colorsOf(car)))
            .distinct()
            .sorted()
            .toArray();
    before = from == 0 ? -1 : job.colors[from - 1];
    after = to == job.cars.length ? -1 : job.colors[to];
  }

  static RfapModels whole(RfapInstance instance, Optional<ColoredSequence> start) {
    PaintJob job =
        start
            .map(solution -> PaintJob.of(instance, solution))
            .orElseGet(() -> RfapSearch.greedy(instance));
    return new RfapModels(instance, job, 0, job.cars.length, start.isPresent());
  }

  Formulation<PaintJob> linear() {
    LinearModel model = new LinearModel(hinted);
    Sum[][] holds = new Sum[to - from][];
    Sum[][] paints = new Sum[to - from][];
    Arrays.setAll(
        holds, at -> model.oneOf("car_" + (from + at + 1), to - from, candidates(at), at));
    Arrays.setAll(
        paints,
        at ->
            model.oneOf(
                "color_" + (from + at + 1),
                instance.colors().size(),
                colors,
                job.colors[from + at]));
    Sum cost = new Sum();
    for (int each = 0; each < holds.length; each++) {
      int at = each;
      model.equal(LinearModel.column(holds, at), 1);
      for (int color : colors) {
        Sum allowed =
            Sum.total(
                IntStream.range(0, holds.length)
                    .filter(slot -> instance.allows(job.cars[from + slot], color))
                    .mapToObj(slot -> holds[at][slot])
                    .toArray(Sum[]::new));
        model.limit(paints[at][color].less(allowed), 0);
        Sum previous = at == 0 ? Sum.constant(color == before ? 1 : 0) : paints[at - 1][color];
        cost.plus(
            instance.costs().get(color),
            model.above(
                "starts_%d_%d".formatted(from + at + 1, color + 1),
                0,
                1,
                paints[at][color].less(previous)));
      }
    }
    if (after >= 0) {
      cost.plus(-instance.costs().get(after), paints[paints.length - 1][after]);
    }
    model.optimise(Sense.MIN, cost.plusConstant(instance.cost(job.colors) - model.hintOf(cost)));
    return new Formulation<>(
        model,
        values ->
            filled(
                at -> LinearModel.chosen(holds[at], values),
                at -> LinearModel.chosen(paints[at], values)));
  }

  /** Branches on the colours from left to right, and keeps the colour where it can. */
  ChocoFormulation<PaintJob> choco() {
    Model model = Choco.model("tables");
    IntVar[] car =
        IntStream.range(0, to - from)
            .mapToObj(at -> model.intVar("car" + at, candidates(at)))
            .toArray(IntVar[]::new);
    IntVar[] color = model.intVarArray("color", to - from, colors);
    model.allDifferent(car, "AC").post();
    Tuples allowed = new Tuples(true);
    IntStream.range(0, car.length)
        .forEach(
            slot ->
                Arrays.stream(instance.colorsOf(job.cars[from + slot]))
                    .forEach(each -> allowed.add(slot, each)));
    IntStream.range(0, car.length).forEach(at -> model.table(car[at], color[at], allowed).post());
    IntVar[] line =
        Stream.of(Stream.of(model.intVar(before)), Stream.of(color), Stream.of(model.intVar(after)))
            .flatMap(part -> part)
            .toArray(IntVar[]::new);
    int[] current =
        IntStream.concat(
                IntStream.of(before),
                IntStream.concat(Arrays.stream(job.colors, from, to), IntStream.of(after)))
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
        () -> filled(at -> car[at].getValue(), at -> color[at].getValue()));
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

  /** The stretch's cars, by their places in it, that have arrived in time for a position. */
  private int[] candidates(int at) {
    return IntStream.range(0, to - from)
        .filter(slot -> job.cars[from + slot] - from - at <= instance.tables())
        .toArray();
  }

  private PaintJob filled(IntUnaryOperator slotAt, IntUnaryOperator colorAt) {
    PaintJob filled = new PaintJob(job.cars.clone(), job.colors.clone());
    for (int at = 0; at < to - from; at++) {
      filled.cars[from + at] = job.cars[from + slotAt.applyAsInt(at)];
      filled.colors[from + at] = colorAt.applyAsInt(at);
    }
    return filled;
  }
}
