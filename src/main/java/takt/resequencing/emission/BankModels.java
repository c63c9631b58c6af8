package takt.resequencing.emission;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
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
import takt.resequencing.Cars;
import takt.spec.Score;
import takt.spec.Sense;

/**
 * The engines' models: some cars trade their places in both orders and choose their lanes, within a
 * corner.
 */
final class BankModels {
  private final Bank bank;
  private final Crossing current;
  private final BitSet free;
  private final int[] painted;
  private final int[] assembled;
  private final long mostEmission;
  private final long mostTardiness;

  BankModels(Bank bank, Crossing current, BitSet free, Score corner) {
    this.bank = bank;
    this.current = current;
    this.free = free;
    painted = Cars.places(current.paint, bank.cars);
    assembled = Cars.places(current.assembly, bank.cars);
    mostEmission = Math.min(corner.value(), (long) bank.cars * bank.emissions.dearest());
    mostTardiness = Math.min(corner.entries().get(1), (long) bank.worstTardiness());
  }

  /** All cars are free. */
  static BankModels whole(Bank bank, Score corner) {
    BitSet all = new BitSet();
    all.set(0, bank.cars);
    int[] order = bank.byDueDate();
    return new BankModels(bank, bank.toward(order, order), all, corner);
  }

  /** The paper's positional model, under a weight for each objective. */
  Formulation<Crossing> linear(long emissionWeight, long tardinessWeight) {
    Score own = bank.score(current);
    LinearModel model =
        new LinearModel(own.value() <= mostEmission && own.entries().get(1) <= mostTardiness);
    Sum[][] paintAt = permutation(model, "paint_", painted);
    Sum[][] assemblyAt = permutation(model, "assembly_", assembled);
    Sum[][] inLane = new Sum[bank.cars][];
    Arrays.setAll(
        inLane,
        car -> model.oneOf("lane_" + (car + 1), bank.lanes, lanes(car), current.laneOf[car]));
    IntStream.range(0, bank.lanes)
        .forEach(lane -> model.limit(LinearModel.column(inLane, lane), bank.capacity[lane]));
    keepLanesInOrder(
        model,
        numbers(model, "painted_", paintAt),
        numbers(model, "assembled_", assemblyAt),
        inLane);
    Sum emission = emission(model, paintAt);
    Sum tardiness = new Sum();
    IntStream.range(0, bank.cars)
        .forEach(
            car ->
                Arrays.stream(places(car, assembled))
                    .forEach(at -> tardiness.plus(bank.late(car, at), assemblyAt[car][at])));
    model.atMost(emission, mostEmission);
    model.atMost(tardiness, mostTardiness);
    model.optimise(
        Sense.MIN, new Sum().plus(emissionWeight, emission).plus(tardinessWeight, tardiness));
    return new Formulation<>(
        model,
        values ->
            crossing(
                LinearModel.chosen(paintAt, values),
                LinearModel.chosen(inLane, values),
                LinearModel.chosen(assemblyAt, values)));
  }

  /** Minimises one objective. Branches on the paint order, the assembly order, and the lanes. */
  ChocoFormulation<Crossing> choco(boolean forEmission) {
    Model model = Choco.model("bank");
    IntVar[] paintAt = perCar(car -> model.intVar("paint" + car, places(car, painted)));
    IntVar[] assemblyAt = perCar(car -> model.intVar("assembly" + car, places(car, assembled)));
    IntVar[] laneOf = perCar(car -> model.intVar("lane" + car, lanes(car)));
    IntVar[] paint = inverse(model, paintAt);
    IntVar[] assembly = inverse(model, assemblyAt);
    IntVar[] used =
        Arrays.stream(bank.capacity)
            .mapToObj(most -> model.intVar(0, most, true))
            .toArray(IntVar[]::new);
    model.globalCardinality(laneOf, IntStream.range(0, bank.lanes).toArray(), used, true).post();
    pairs(
        (one, other) ->
            model
                .or(
                    model.arithm(laneOf[one], "!=", laneOf[other]),
                    model.arithm(
                        model.arithm(paintAt[one], "<", paintAt[other]).reify(),
                        "=",
                        model.arithm(assemblyAt[one], "<", assemblyAt[other]).reify()))
                .post());
    IntVar emission = model.intVar("emission", 0, (int) mostEmission, true);
    IntVar tardiness = model.intVar("tardiness", 0, (int) mostTardiness, true);
    model
        .sum(
            changes(
                model, perCar(position -> lookUp(model, paint[position], car -> bank.color[car]))),
            "=",
            emission)
        .post();
    model
        .sum(
            perCar(
                car -> lookUp(model, assemblyAt[car], position -> (int) bank.late(car, position))),
            "=",
            tardiness)
        .post();
    model.setObjective(Model.MINIMIZE, forEmission ? emission : tardiness);
    return new ChocoFormulation<>(
        model,
        Search.inputOrderLBSearch(
            Stream.of(paint, assembly, laneOf).flatMap(Stream::of).toArray(IntVar[]::new)),
        () -> crossing(Choco.values(paintAt), Choco.values(laneOf), Choco.values(assemblyAt)));
  }

  private Crossing crossing(int[] paintAt, int[] laneOf, int[] assemblyAt) {
    return new Crossing(
        Cars.places(paintAt, bank.cars), laneOf, Cars.places(assemblyAt, bank.cars));
  }

  private int[] places(int car, int[] place) {
    return free.get(car)
        ? free.stream().map(other -> place[other]).sorted().toArray()
        : new int[] {place[car]};
  }

  /** If all cars are free and the lanes alike, they can be numbered by their first cars. */
  private int[] lanes(int car) {
    boolean alike =
        free.cardinality() == bank.cars && Arrays.stream(bank.capacity).distinct().count() == 1;
    return IntStream.range(0, bank.lanes)
        .filter(lane -> lane == current.laneOf[car] || (free.get(car) && (!alike || lane <= car)))
        .toArray();
  }

  /** Each two cars of which one is free. */
  private void pairs(BiConsumer<Integer, Integer> action) {
    free.stream()
        .forEach(
            one ->
                IntStream.range(0, bank.cars)
                    .filter(other -> other < one || !free.get(other))
                    .forEach(other -> action.accept(one, other)));
  }

  private Sum[][] permutation(LinearModel model, String name, int[] place) {
    Sum[][] at = new Sum[bank.cars][];
    Arrays.setAll(
        at, car -> model.oneOf(name + (car + 1), bank.cars, places(car, place), place[car]));
    free.stream().forEach(car -> model.equal(LinearModel.column(at, place[car]), 1));
    return at;
  }

  private Sum[] numbers(LinearModel model, String name, Sum[][] at) {
    return IntStream.range(0, bank.cars)
        .mapToObj(
            car ->
                free.get(car)
                    ? Sum.of(
                        model.define(
                            name + (car + 1), 0, bank.cars - 1, LinearModel.number(at[car])))
                    : LinearModel.number(at[car]))
        .toArray(Sum[]::new);
  }

  private void keepLanesInOrder(
      LinearModel model, Sum[] paintAt, Sum[] assemblyAt, Sum[][] inLane) {
    pairs(
        (one, other) -> {
          String name = "_%d_%d".formatted(one + 1, other + 1);
          Sum paintedLater =
              later(model, "painted_later" + name, paintAt[one].less(paintAt[other]));
          Sum assembledLater =
              later(model, "assembled_later" + name, assemblyAt[one].less(assemblyAt[other]));
          for (int lane = 0; lane < bank.lanes; lane++) {
            model.limit(
                Sum.total(inLane[one][lane], inLane[other][lane], paintedLater)
                    .less(assembledLater),
                2);
            model.limit(
                Sum.total(inLane[one][lane], inLane[other][lane], assembledLater)
                    .less(paintedLater),
                2);
          }
        });
  }

  private Sum later(LinearModel model, String name, Sum difference) {
    int later = model.bool(name, model.hintOf(difference) > 0);
    model.atMost(difference.copy().plus(-bank.cars, later), -1);
    model.atLeast(difference.copy().plus(-bank.cars, later), 1L - bank.cars);
    return Sum.of(later);
  }

  private Sum emission(LinearModel model, Sum[][] paintAt) {
    int colors = bank.emissions.count();
    Sum[][] colorAt = new Sum[bank.cars][];
    Arrays.setAll(
        colorAt,
        position ->
            LinearModel.grouped(
                Stream.of(paintAt).map(row -> row[position]).toArray(Sum[]::new),
                colors,
                car -> bank.color[car]));
    Sum total = new Sum();
    for (int position = 1; position < bank.cars; position++) {
      Sum[] floors = new Sum[colors];
      for (int to = 0; to < colors; to++) {
        floors[to] =
            new Sum()
                .plus(bank.emissions.dearest(), colorAt[position][to])
                .plusConstant(-bank.emissions.dearest());
        for (int from = 0; from < colors; from++) {
          floors[to].plus(bank.emissions.cost(from, to), colorAt[position - 1][from]);
        }
      }
      total.plus(1, model.above("emission_" + (position + 1), 0, bank.emissions.dearest(), floors));
    }
    return total;
  }

  private IntVar[] changes(Model model, IntVar[] colorAt) {
    Tuples steps = new Tuples(true);
    int colors = bank.emissions.count();
    int[] amounts =
        IntStream.range(0, colors * colors)
            .map(pair -> bank.emissions.cost(pair / colors, pair % colors))
            .toArray();
    CostRanks ranks = new CostRanks(Arrays.stream(amounts));
    IntStream.range(0, amounts.length)
        .forEach(pair -> steps.add(pair / colors, pair % colors, ranks.rank(amounts[pair])));
    IntVar[] changes = new IntVar[bank.cars];
    changes[0] = model.intVar(0);
    for (int position = 1; position < bank.cars; position++) {
      IntVar rank = ranks.column(model);
      model.table(new IntVar[] {colorAt[position - 1], colorAt[position], rank}, steps).post();
      changes[position] = ranks.costOf(rank);
    }
    return changes;
  }

  private IntVar[] inverse(Model model, IntVar[] placeOf) {
    IntVar[] carAt = model.intVarArray(bank.cars, 0, bank.cars - 1, false);
    model.inverseChanneling(placeOf, carAt).post();
    return carAt;
  }

  private IntVar lookUp(Model model, IntVar index, IntUnaryOperator value) {
    IntVar found = model.intVar(index.stream().map(value).distinct().sorted().toArray());
    model.element(found, IntStream.range(0, bank.cars).map(value).toArray(), index).post();
    return found;
  }

  private IntVar[] perCar(IntFunction<IntVar> variable) {
    return IntStream.range(0, bank.cars).mapToObj(variable).toArray(IntVar[]::new);
  }
}
