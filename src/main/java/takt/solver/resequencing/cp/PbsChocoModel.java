package takt.solver.resequencing.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.resequencing.bound.UpstreamBound;
import takt.solver.resequencing.data.PbsData;
import takt.solver.resequencing.data.PbsFragment;
import takt.solver.resequencing.data.PbsState;
import takt.spec.sequence.Mix;

/**
 * The Choco model: two orders channelled by their inverse, lanes with pairwise order, and a
 * cumulative per lane.
 */
public final class PbsChocoModel {
  private final Model model = Choco.model("storage");
  private final PbsData shift;
  private final int ceiling;
  private final IntVar[] modelOf;
  private final IntVar[] positionOf;
  private final IntVar[] carAt;
  private final IntVar[] laneOf;
  private final IntVar[] configurationAt;

  public PbsChocoModel(PbsFragment fragment) {
    shift = fragment.shift;
    ceiling = (int) shift.score(fragment.current);
    modelOf = perCar(car -> model.intVar("model" + car, fragment.models(car)));
    positionOf = perCar(car -> model.intVar("position" + car, fragment.positions(car)));
    laneOf = perCar(car -> model.intVar("lane" + car, fragment.lanes(car)));
    carAt = model.intVarArray("car", shift.cars, 0, shift.cars - 1, false);
    configurationAt =
        model.intVarArray("configuration", shift.cars, 0, shift.configurations() - 1, false);
    meetDemand(modelOf, shift.mix);
    meetDemand(configurationAt, shift.deviation.mix());
    model.inverseChanneling(positionOf, carAt).post();
    IntVar[] configurationOf = feature(each -> shift.configurationOf[each]);
    IntStream.range(0, shift.cars)
        .forEach(
            position ->
                model
                    .element(configurationAt[position], configurationOf, carAt[position], 0)
                    .post());
    keepLanesInOrder();
    keepCapacity();
  }

  /** Branches on the upstream order, then on the assembly from left to right, then on the lanes. */
  public ChocoFormulation<PbsState> formulation() {
    IntVar total = model.intVar("cost", 0, ceiling, true);
    model.arithm(upstreamCost(), "+", levelingCost(), "=", total).post();
    model.setObjective(Model.MINIMIZE, total);
    List<IntVar> cars = List.of(modelOf);
    return new ChocoFormulation<>(
        model,
        Choco.inTurn(
            List.of(
                Choco.inOrder(modelOf, variable -> cheapestAfter(variable, cars.indexOf(variable))),
                Search.inputOrderLBSearch(carAt),
                Search.inputOrderLBSearch(laneOf))),
        () -> new PbsState(Choco.values(modelOf), Choco.values(laneOf), Choco.values(positionOf)));
  }

  private int cheapestAfter(IntVar variable, int car) {
    int last = car == 0 ? PbsData.NONE : shift.pairOf[modelOf[car - 1].getValue()];
    return variable.stream()
        .boxed()
        .min(Comparator.comparingLong(each -> shift.change(last, shift.pairOf[each])))
        .orElseThrow();
  }

  private void meetDemand(IntVar[] order, Mix mix) {
    int[] values = IntStream.range(0, mix.models()).toArray();
    model
        .globalCardinality(
            order,
            values,
            Arrays.stream(mix.demands()).mapToObj(model::intVar).toArray(IntVar[]::new),
            true)
        .post();
  }

  private void keepLanesInOrder() {
    for (int car = 0; car < shift.cars; car++) {
      for (int earlier = 0; earlier < car; earlier++) {
        if (positionOf[earlier].getUB() > positionOf[car].getLB()) {
          model
              .or(
                  model.arithm(laneOf[earlier], "!=", laneOf[car]),
                  model.arithm(positionOf[earlier], "<", positionOf[car]))
              .post();
        }
      }
    }
  }

  private void keepCapacity() {
    IntVar[] graph = perCar(position -> model.intVar(position, position + shift.gain, true));
    for (int position = 0; position < shift.cars; position++) {
      model
          .max(
              graph[position],
              carAt[position],
              position == 0 ? model.intVar(0) : model.offset(graph[position - 1], 1))
          .post();
    }
    IntVar[] leaves = perCar(car -> model.intVar(car, shift.cars + shift.gain, true));
    for (int car = 0; car < shift.cars; car++) {
      model.element(leaves[car], graph, positionOf[car], 0).post();
    }
    for (int each = 0; each < shift.lanes; each++) {
      int lane = each;
      // Choco posts a task together with its cumulative, so each lane needs tasks of its own.
      Task[] stays =
          IntStream.range(0, shift.cars)
              .mapToObj(
                  car -> new Task(model.intVar(car), model.offset(leaves[car], -car), leaves[car]))
              .toArray(Task[]::new);
      model
          .cumulative(
              stays, perCar(car -> model.isEq(laneOf[car], lane)), model.intVar(shift.capacity))
          .post();
    }
  }

  private IntVar upstreamCost() {
    IntVar[] bodies = feature(each -> shift.bodyOf[Math.max(0, shift.pairOf[each])]);
    IntVar[] colors = feature(each -> shift.colorOf[Math.max(0, shift.pairOf[each])]);
    for (int first = 0; first + shift.limit < shift.cars; first++) {
      model.notAllEqual(Arrays.copyOfRange(colors, first, first + shift.limit + 1)).post();
    }
    IntVar cost = model.intVar((int) UpstreamBound.byCounting(shift), ceiling, true);
    model
        .scalar(
            new IntVar[] {changes(bodies), changes(colors)},
            new int[] {(int) shift.bodyCost, (int) shift.colorCost},
            "=",
            cost)
        .post();
    return cost;
  }

  private IntVar changes(IntVar[] feature) {
    IntVar changes = model.intVar(0, shift.cars, true);
    model
        .sum(
            perCar(
                car ->
                    car == 0
                        ? model.intVar(0)
                        : model.arithm(feature[car - 1], "!=", feature[car]).reify()),
            "=",
            changes)
        .post();
    return changes;
  }

  private IntVar levelingCost() {
    List<IntVar> sizes = new ArrayList<>(List.of(model.intVar(0)));
    for (int each = 0; each < shift.deviation.components() && shift.levelingCost > 0; each++) {
      int option = each;
      int[] steps =
          IntStream.range(0, shift.configurations())
              .map(configuration -> (int) shift.deviation.step(configuration, option))
              .toArray();
      int widest =
          (int) Math.min(ceiling / shift.levelingCost, shift.cars * shift.deviation.total(option));
      IntVar gap = model.intVar(0);
      for (IntVar configuration : configurationAt) {
        IntVar step = model.intVar(Arrays.stream(steps).distinct().sorted().toArray());
        IntVar next = model.intVar(-widest, widest, true);
        model.element(step, steps, configuration).post();
        model.arithm(gap, "+", step, "=", next).post();
        sizes.add(model.abs(next));
        gap = next;
      }
    }
    IntVar cost = model.intVar(0, ceiling, true);
    model
        .scalar(
            sizes.toArray(IntVar[]::new),
            sizes.stream().mapToInt(size -> (int) shift.levelingCost).toArray(),
            "=",
            cost)
        .post();
    return cost;
  }

  private IntVar[] feature(IntUnaryOperator ofModel) {
    int[] table = IntStream.range(0, shift.mix.models()).map(ofModel).toArray();
    IntVar[] values =
        perCar(
            car -> model.intVar(modelOf[car].stream().map(ofModel).distinct().sorted().toArray()));
    IntStream.range(0, shift.cars)
        .forEach(car -> model.element(values[car], table, modelOf[car]).post());
    return values;
  }

  private IntVar[] perCar(IntFunction<IntVar> variable) {
    return IntStream.range(0, shift.cars).mapToObj(variable).toArray(IntVar[]::new);
  }
}
