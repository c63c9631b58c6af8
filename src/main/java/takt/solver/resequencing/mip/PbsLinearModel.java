package takt.solver.resequencing.mip;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.resequencing.bound.UpstreamBound;
import takt.solver.resequencing.data.PbsData;
import takt.solver.resequencing.data.PbsFragment;
import takt.solver.resequencing.data.PbsState;
import takt.spec.Sense;

/** The compact model, level by level: the upstream order, the assembly order, and the lanes. */
public final class PbsLinearModel {
  public final LinearModel model;

  /** By car and assembly position. */
  public final Sum[][] goesTo;

  private final PbsFragment fragment;
  private final PbsData shift;
  private final PbsState current;
  private final Sum[][] isModel;
  private final Sum[][] inLane;

  /** The first two levels; the lanes are left open. */
  public PbsLinearModel(PbsFragment fragment) {
    this.fragment = fragment;
    shift = fragment.shift;
    current = fragment.current;
    model = new LinearModel(fragment.hinted);
    isModel = new Sum[shift.cars][];
    goesTo = new Sum[shift.cars][];
    inLane = new Sum[shift.cars][0];
    Arrays.setAll(
        isModel,
        car ->
            model.oneOf(
                "model_" + (car + 1),
                shift.mix.models(),
                fragment.models(car),
                current.models[car]));
    Arrays.setAll(
        goesTo,
        car ->
            model.oneOf(
                "position_" + (car + 1),
                shift.cars,
                fragment.positions(car),
                current.positions[car]));
    shift
        .mix
        .built()
        .forEach(each -> model.equal(LinearModel.column(isModel, each), shift.mix.demand(each)));
    IntStream.range(0, shift.cars)
        .forEach(position -> model.equal(LinearModel.column(goesTo, position), 1));
    Sum[][] isPair =
        Stream.of(isModel)
            .map(row -> LinearModel.grouped(row, shift.pairs(), each -> shift.pairOf[each]))
            .toArray(Sum[][]::new);
    model.optimise(Sense.MIN, upstreamCost(shift, model, isPair).plus(1, levelingCost()));
  }

  /** The changes of an order of pairs, which is held to the batch limit. */
  public static Sum upstreamCost(PbsData shift, LinearModel model, Sum[][] isPair) {
    Sum[][] isBody =
        Stream.of(isPair)
            .map(row -> LinearModel.grouped(row, shift.bodies, pair -> shift.bodyOf[pair]))
            .toArray(Sum[][]::new);
    Sum[][] isColor =
        Stream.of(isPair)
            .map(row -> LinearModel.grouped(row, shift.colors.size(), pair -> shift.colorOf[pair]))
            .toArray(Sum[][]::new);
    for (int first = 0; first + shift.limit < shift.cars; first++) {
      for (int color = 0; color < shift.colors.size(); color++) {
        model.limit(
            LinearModel.column(Arrays.copyOfRange(isColor, first, first + shift.limit + 1), color),
            shift.limit);
      }
    }
    Sum cost =
        new Sum()
            .plus(shift.bodyCost, changes(model, "body", isBody))
            .plus(shift.colorCost, changes(model, "color", isColor));
    model.atLeast(cost, UpstreamBound.byCounting(shift));
    return cost;
  }

  /** The third level: first in, first out, and no lane overfull after any tick. */
  public PbsLinearModel withLanes() {
    Arrays.setAll(
        inLane,
        car ->
            model.oneOf("lane_" + (car + 1), shift.lanes, fragment.lanes(car), current.lanes[car]));
    Sum[] position = Stream.of(goesTo).map(LinearModel::number).toArray(Sum[]::new);
    Sum[] leaves = departures();
    long horizon = 2L * shift.cars;
    for (int each = 0; each < shift.cars; each++) {
      int car = each;
      Sum held = new Sum();
      for (int earlier = 0; earlier <= car; earlier++) {
        int other = earlier;
        String name = "_%d_%d".formatted(other + 1, car + 1);
        if (other == car
            || model.maxOf(leaves[other]) > car
            || model.maxOf(position[other].less(position[car])) > 0) {
          Sum shared =
              other == car
                  ? Sum.constant(1)
                  : model.above(
                      "shares" + name,
                      0,
                      1,
                      IntStream.range(0, shift.lanes)
                          .mapToObj(
                              lane ->
                                  Sum.total(inLane[other][lane], inLane[car][lane])
                                      .plusConstant(-1))
                          .toArray(Sum[]::new));
          model.limit(position[other].less(position[car]).plus(shift.cars, shared), shift.cars);
          int stays =
              model.bool(
                  "stays" + name, model.hintOf(shared) == 1 && model.hintOf(leaves[other]) > car);
          model.limit(
              leaves[other].copy().plus(horizon, shared).plus(-horizon, stays), car + horizon);
          held.plus(1, stays);
        }
      }
      model.limit(held, shift.capacity);
    }
    return this;
  }

  /** Without the lanes, every car is given the first. */
  public Formulation<PbsState> formulation() {
    return new Formulation<>(
        model,
        values ->
            new PbsState(
                LinearModel.chosen(isModel, values),
                inLane[0].length == 0 ? new int[shift.cars] : LinearModel.chosen(inLane, values),
                LinearModel.chosen(goesTo, values)));
  }

  private static Sum changes(LinearModel model, String name, Sum[][] feature) {
    Sum changes = new Sum();
    for (int each = 1; each < feature.length; each++) {
      int car = each;
      changes.plus(
          1,
          model.above(
              name + "_change_" + (car + 1),
              0,
              1,
              IntStream.range(0, feature[car].length)
                  .mapToObj(value -> feature[car][value].less(feature[car - 1][value]))
                  .toArray(Sum[]::new)));
    }
    return changes;
  }

  private Sum levelingCost() {
    int configurations = shift.configurations();
    Sum[][] ofCar =
        Stream.of(isModel)
            .map(
                row ->
                    LinearModel.grouped(row, configurations, each -> shift.configurationOf[each]))
            .toArray(Sum[][]::new);
    int[] assembly = current.assembly();
    Sum[] built = Stream.generate(Sum::new).limit(configurations).toArray(Sum[]::new);
    Sum total = new Sum();
    for (int each = 0; each < shift.cars; each++) {
      int position = each;
      int own = shift.configurationOf[current.models[assembly[position]]];
      int[] possible =
          fragment.isFree(assembly[position])
              ? IntStream.range(0, configurations).toArray()
              : new int[] {own};
      Sum[] here = model.oneOf("configuration_" + (position + 1), configurations, possible, own);
      for (int configuration = 0; configuration < configurations; configuration++) {
        for (int car = 0; car < shift.cars; car++) {
          model.limit(
              Sum.total(goesTo[car][position], ofCar[car][configuration]).less(here[configuration]),
              1);
        }
        built[configuration].plus(1, here[configuration]);
      }
      for (int option = 0; option < shift.deviation.components(); option++) {
        Sum gap = new Sum();
        for (int configuration = 0; configuration < configurations; configuration++) {
          gap.plus(shift.deviation.step(configuration, option), built[configuration]);
        }
        total.plus(
            shift.levelingCost,
            model.above("gap_%d_%d".formatted(position + 1, option + 1), 0, gap, gap.negated()));
      }
    }
    IntStream.range(0, configurations)
        .forEach(
            configuration ->
                model.equal(built[configuration], shift.deviation.mix().demand(configuration)));
    return total;
  }

  /** The storage's clock: each position leaves after the one before, and once its car has come. */
  private Sum[] departures() {
    Sum[] graph = new Sum[shift.cars];
    for (int each = 0; each < shift.cars; each++) {
      int position = each;
      Sum arrival =
          LinearModel.number(Stream.of(goesTo).map(row -> row[position]).toArray(Sum[]::new));
      Sum next = position == 0 ? new Sum() : graph[position - 1].copy().plusConstant(1);
      graph[position] =
          model.above(
              "tick_" + (position + 1), position, (long) position + shift.gain, arrival, next);
    }
    Sum[] leaves = new Sum[shift.cars];
    long horizon = 2L * shift.cars;
    for (int each = 0; each < shift.cars; each++) {
      int car = each;
      int[] positions = fragment.positions(car);
      Sum[] floors =
          Arrays.stream(positions)
              .mapToObj(
                  position ->
                      graph[position]
                          .copy()
                          .plus(horizon, goesTo[car][position])
                          .plusConstant(-horizon))
              .toArray(Sum[]::new);
      leaves[car] =
          model.above(
              "leaves_" + (car + 1),
              car,
              (long) positions[positions.length - 1] + shift.gain,
              floors);
    }
    return leaves;
  }
}
