package takt.solver.resequencing.cp;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.CostRanks;
import takt.solver.resequencing.data.EmissionData;
import takt.solver.resequencing.data.EmissionFragment;
import takt.solver.resequencing.data.EmissionState;

/**
 * The Choco model of {@code paint-emission}: the place of each car in both orders, and its lane.
 */
public final class EmissionChocoModel {
  private final EmissionFragment fragment;
  private final EmissionData data;

  public EmissionChocoModel(EmissionFragment fragment) {
    this.fragment = fragment;
    data = fragment.data;
  }

  /** Minimises one objective. Branches on the paint order, the assembly order, and the lanes. */
  public ChocoFormulation<EmissionState> formulation(boolean forEmission) {
    Model model = Choco.model("bank");
    IntVar[] paintAt =
        perCar(car -> model.intVar("paint" + car, fragment.places(car, fragment.painted)));
    IntVar[] assemblyAt =
        perCar(car -> model.intVar("assembly" + car, fragment.places(car, fragment.assembled)));
    IntVar[] laneOf = perCar(car -> model.intVar("lane" + car, fragment.lanes(car)));
    IntVar[] paint = inverse(model, paintAt);
    IntVar[] assembly = inverse(model, assemblyAt);
    IntVar[] used =
        Arrays.stream(data.capacity)
            .mapToObj(most -> model.intVar(0, most, true))
            .toArray(IntVar[]::new);
    model.globalCardinality(laneOf, IntStream.range(0, data.lanes).toArray(), used, true).post();
    fragment.pairs(
        (one, other) ->
            model
                .or(
                    model.arithm(laneOf[one], "!=", laneOf[other]),
                    model.arithm(
                        model.arithm(paintAt[one], "<", paintAt[other]).reify(),
                        "=",
                        model.arithm(assemblyAt[one], "<", assemblyAt[other]).reify()))
                .post());
    IntVar emission = model.intVar("emission", 0, (int) fragment.mostEmission, true);
    IntVar tardiness = model.intVar("tardiness", 0, (int) fragment.mostTardiness, true);
    model
        .sum(
            changes(
                model, perCar(position -> lookUp(model, paint[position], car -> data.color[car]))),
            "=",
            emission)
        .post();
    model
        .sum(
            perCar(
                car -> lookUp(model, assemblyAt[car], position -> (int) data.late(car, position))),
            "=",
            tardiness)
        .post();
    model.setObjective(Model.MINIMIZE, forEmission ? emission : tardiness);
    return new ChocoFormulation<>(
        model,
        Search.inputOrderLBSearch(
            Stream.of(paint, assembly, laneOf).flatMap(Stream::of).toArray(IntVar[]::new)),
        () ->
            fragment.stateOf(
                Choco.values(paintAt), Choco.values(laneOf), Choco.values(assemblyAt)));
  }

  private IntVar[] changes(Model model, IntVar[] colorAt) {
    Tuples steps = new Tuples(true);
    int colors = data.emissions.count();
    int[] amounts =
        IntStream.range(0, colors * colors)
            .map(pair -> data.emissions.cost(pair / colors, pair % colors))
            .toArray();
    CostRanks ranks = new CostRanks(Arrays.stream(amounts));
    IntStream.range(0, amounts.length)
        .forEach(pair -> steps.add(pair / colors, pair % colors, ranks.rank(amounts[pair])));
    IntVar[] changes = new IntVar[data.cars];
    changes[0] = model.intVar(0);
    for (int position = 1; position < data.cars; position++) {
      IntVar rank = ranks.column(model);
      model.table(new IntVar[] {colorAt[position - 1], colorAt[position], rank}, steps).post();
      changes[position] = ranks.costOf(rank);
    }
    return changes;
  }

  private IntVar[] inverse(Model model, IntVar[] placeOf) {
    IntVar[] carAt = model.intVarArray(data.cars, 0, data.cars - 1, false);
    model.inverseChanneling(placeOf, carAt).post();
    return carAt;
  }

  private IntVar lookUp(Model model, IntVar index, IntUnaryOperator value) {
    IntVar found = model.intVar(index.stream().map(value).distinct().sorted().toArray());
    model.element(found, IntStream.range(0, data.cars).map(value).toArray(), index).post();
    return found;
  }

  private IntVar[] perCar(IntFunction<IntVar> variable) {
    return IntStream.range(0, data.cars).mapToObj(variable).toArray(IntVar[]::new);
  }
}
