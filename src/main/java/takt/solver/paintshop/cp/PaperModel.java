package takt.solver.paintshop.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.ChocoFormulation;
import takt.engine.CostRanks;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.Painting;

/**
 * What the two models of Winter and Musliu (2021) have in common: a configuration and a colour per
 * cell, the demands, and the cost. They differ in the rules along the line.
 */
public abstract sealed class PaperModel permits DirectModel, AutomataModel {
  final PaintVariables variables;
  final Model model;
  final PaintFragment fragment;

  /** By round and cell, counted from 1. */
  final IntVar[][] configuration;

  private final PlantData plant;
  private final Configurations loads;

  PaperModel(PaintFragment fragment) {
    this.fragment = fragment;
    variables = new PaintVariables(fragment);
    model = variables.model;
    plant = fragment.plant;
    loads = plant.configurations();
    configuration =
        variables.cells(
            "configuration",
            (round, place) ->
                Arrays.stream(fragment.typesOf(round, place))
                    .flatMap(type -> Arrays.stream(loads.ofType(type)))
                    .sorted()
                    .toArray());
    deriveTypes();
    meetDemands(countLoads());
    chargeColors();
    chargeCarriers();
    model
        .arithm(
            variables.sumOfSquares(variables.colorCost),
            "+",
            variables.sumOfSquares(variables.changes),
            "=",
            variables.cost)
        .post();
  }

  public ChocoFormulation<Painting> minimise(
      PaperBranching.Order order, PaperBranching.Values values) {
    model.setObjective(Model.MINIMIZE, variables.cost);
    return new ChocoFormulation<>(
        model,
        PaperBranching.of(this, order, values),
        () -> fragment.filled(carriers(configuration), carriers(variables.color)));
  }

  private static int[][] carriers(IntVar[][] rounds) {
    return Arrays.stream(rounds).map(PaintVariables::carriers).toArray(int[][]::new);
  }

  private void deriveTypes() {
    int[] typeOf =
        IntStream.rangeClosed(0, loads.size())
            .map(load -> load == 0 ? 0 : loads.typeOf(load - 1) + 1)
            .toArray();
    IntVar[] types = PaintVariables.flat(variables.type);
    IntVar[] cells = PaintVariables.flat(configuration);
    IntStream.range(0, cells.length)
        .forEach(cell -> model.element(types[cell], typeOf, cells[cell]).post());
  }

  /** Returns the carriers by round, configuration and colour. */
  private IntVar[][][] countLoads() {
    IntVar[][][] made = new IntVar[variables.rounds][loads.size()][];
    for (int round = 0; round < made.length; round++) {
      List<PairCountPropagator.Count> counts = new ArrayList<>();
      for (int load = 0; load < loads.size(); load++) {
        made[round][load] =
            model.intVarArray(
                plant.colors(), 0, variables.ofType[round][loads.typeOf(load)].getUB(), true);
        for (int color = 0; color < plant.colors(); color++) {
          counts.add(new PairCountPropagator.Count(load + 1, color + 1, made[round][load][color]));
        }
      }
      PairCountPropagator.constraint(configuration[round], variables.color[round], counts).post();
    }
    return made;
  }

  private void meetDemands(IntVar[][][] made) {
    for (PaintFragment.Need need : fragment.needs()) {
      int[] holding = loads.carrying(need.material());
      IntVar[] carriers =
          IntStream.rangeClosed(0, need.round())
              .boxed()
              .flatMap(
                  round -> Arrays.stream(holding).mapToObj(load -> made[round][load][need.color()]))
              .toArray(IntVar[]::new);
      int[] pieces =
          IntStream.range(0, carriers.length)
              .map(term -> loads.get(holding[term % holding.length]).piecesOf(need.material()))
              .toArray();
      model.scalar(carriers, pieces, ">=", (int) need.pieces()).post();
    }
  }

  /** A table per cell gives the cost of the change to it, and the colour that holds after it. */
  private void chargeColors() {
    CostRanks ranks = new CostRanks(Arrays.stream(plant.colorCosts().distinctCosts()));
    Tuples changes = new Tuples(true);
    for (int from = 0; from <= plant.colors(); from++) {
      changes.add(from, 0, ranks.rank(0), from);
      for (int to = 1; to <= plant.colors(); to++) {
        changes.add(from, to, ranks.rank(plant.colorRules().cost(from - 1, to - 1)), to);
      }
    }
    IntVar before = model.intVar(fragment.lastColor() + 1);
    for (int round = 0; round < variables.rounds; round++) {
      IntVar[] costs = new IntVar[variables.color[round].length];
      for (int place = 0; place < costs.length; place++) {
        IntVar rank = ranks.column(model);
        IntVar after = model.intVar(1, plant.colors(), false);
        model
            .table(new IntVar[] {before, variables.color[round][place], rank, after}, changes)
            .post();
        costs[place] = ranks.costOf(rank);
        before = after;
      }
      model.sum(costs, "=", variables.colorCost[round]).post();
    }
  }

  private void chargeCarriers() {
    for (int round = 0; round < variables.rounds; round++) {
      IntVar[] before = variables.typesBefore(round);
      keepInOrder(
          before,
          variables.type[round],
          round > 0 ? variables.size[round - 1] : model.intVar(before.length),
          variables.size[round],
          variables.changes[round]);
    }
  }

  /** Two lists name the places of the kept carriers in rising order, with the zeros last. */
  private void keepInOrder(
      IntVar[] before, IntVar[] after, IntVar sizeBefore, IntVar sizeAfter, IntVar changes) {
    int most = Math.min(before.length, after.length);
    IntVar kept = model.intVar(0, most, true);
    IntVar[] keptType =
        model.intVarArray(
            most,
            0,
            Stream.of(before, after)
                .flatMap(Arrays::stream)
                .mapToInt(IntVar::getUB)
                .max()
                .orElse(0),
            false);
    for (IntVar[] round : List.of(before, after)) {
      IntVar[] place = model.intVarArray(most, 0, round.length, false);
      IntVar[] cells =
          Stream.concat(Stream.of(model.intVar(0)), Arrays.stream(round)).toArray(IntVar[]::new);
      for (int entry = 0; entry < most; entry++) {
        BoolVar used = model.arithm(kept, ">", entry).reify();
        model.arithm(place[entry], ">", 0).reifyWith(used);
        model.arithm(keptType[entry], ">", 0).reifyWith(used);
        model.element(keptType[entry], cells, place[entry], 0).post();
        if (entry > 0) {
          model.ifThen(used, model.arithm(place[entry], ">", place[entry - 1]));
        }
      }
    }
    model
        .scalar(
            new IntVar[] {sizeBefore, sizeAfter, kept, changes}, new int[] {1, 1, -2, -1}, "=", 0)
        .post();
  }
}
