package takt.solver.resequencing.mip;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.resequencing.data.EmissionData;
import takt.solver.resequencing.data.EmissionFragment;
import takt.solver.resequencing.data.EmissionState;
import takt.spec.Score;
import takt.spec.Sense;

/**
 * The linear model of {@code paint-emission}: a binary for each place of a car in both orders, and
 * for its lane.
 */
public final class EmissionLinearModel {
  private final EmissionFragment fragment;
  private final EmissionData data;

  public EmissionLinearModel(EmissionFragment fragment) {
    this.fragment = fragment;
    data = fragment.data;
  }

  /** The paper's positional model, under a weight for each objective. */
  public Formulation<EmissionState> formulation(long emissionWeight, long tardinessWeight) {
    Score own = data.score(fragment.current);
    LinearModel model =
        new LinearModel(
            own.value() <= fragment.mostEmission && own.entries().get(1) <= fragment.mostTardiness);
    Sum[][] paintAt = permutation(model, "paint_", fragment.painted);
    Sum[][] assemblyAt = permutation(model, "assembly_", fragment.assembled);
    Sum[][] inLane = new Sum[data.cars][];
    Arrays.setAll(
        inLane,
        car ->
            model.oneOf(
                "lane_" + (car + 1),
                data.lanes,
                fragment.lanes(car),
                fragment.current.laneOf[car]));
    IntStream.range(0, data.lanes)
        .forEach(lane -> model.limit(LinearModel.column(inLane, lane), data.capacity[lane]));
    keepLanesInOrder(
        model,
        numbers(model, "painted_", paintAt),
        numbers(model, "assembled_", assemblyAt),
        inLane);
    Sum emission = emission(model, paintAt);
    Sum tardiness = new Sum();
    IntStream.range(0, data.cars)
        .forEach(
            car ->
                Arrays.stream(fragment.places(car, fragment.assembled))
                    .forEach(at -> tardiness.plus(data.late(car, at), assemblyAt[car][at])));
    model.atMost(emission, fragment.mostEmission);
    model.atMost(tardiness, fragment.mostTardiness);
    model.optimise(
        Sense.MIN, new Sum().plus(emissionWeight, emission).plus(tardinessWeight, tardiness));
    return new Formulation<>(
        model,
        values ->
            fragment.stateOf(
                LinearModel.chosen(paintAt, values),
                LinearModel.chosen(inLane, values),
                LinearModel.chosen(assemblyAt, values)));
  }

  private Sum[][] permutation(LinearModel model, String name, int[] place) {
    Sum[][] at = new Sum[data.cars][];
    Arrays.setAll(
        at,
        car -> model.oneOf(name + (car + 1), data.cars, fragment.places(car, place), place[car]));
    fragment.free.stream().forEach(car -> model.equal(LinearModel.column(at, place[car]), 1));
    return at;
  }

  private Sum[] numbers(LinearModel model, String name, Sum[][] at) {
    return IntStream.range(0, data.cars)
        .mapToObj(
            car ->
                fragment.free.get(car)
                    ? Sum.of(
                        model.define(
                            name + (car + 1), 0, data.cars - 1, LinearModel.number(at[car])))
                    : LinearModel.number(at[car]))
        .toArray(Sum[]::new);
  }

  private void keepLanesInOrder(
      LinearModel model, Sum[] paintAt, Sum[] assemblyAt, Sum[][] inLane) {
    fragment.pairs(
        (one, other) -> {
          String name = "_%d_%d".formatted(one + 1, other + 1);
          Sum paintedLater =
              later(model, "painted_later" + name, paintAt[one].less(paintAt[other]));
          Sum assembledLater =
              later(model, "assembled_later" + name, assemblyAt[one].less(assemblyAt[other]));
          for (int lane = 0; lane < data.lanes; lane++) {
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
    model.atMost(difference.copy().plus(-data.cars, later), -1);
    model.atLeast(difference.copy().plus(-data.cars, later), 1L - data.cars);
    return Sum.of(later);
  }

  private Sum emission(LinearModel model, Sum[][] paintAt) {
    int colors = data.emissions.count();
    Sum[][] colorAt = new Sum[data.cars][];
    Arrays.setAll(
        colorAt,
        position ->
            LinearModel.grouped(
                Stream.of(paintAt).map(row -> row[position]).toArray(Sum[]::new),
                colors,
                car -> data.color[car]));
    Sum total = new Sum();
    for (int position = 1; position < data.cars; position++) {
      Sum[] floors = new Sum[colors];
      for (int to = 0; to < colors; to++) {
        floors[to] =
            new Sum()
                .plus(data.emissions.dearest(), colorAt[position][to])
                .plusConstant(-data.emissions.dearest());
        for (int from = 0; from < colors; from++) {
          floors[to].plus(data.emissions.cost(from, to), colorAt[position - 1][from]);
        }
      }
      total.plus(1, model.above("emission_" + (position + 1), 0, data.emissions.dearest(), floors));
    }
    return total;
  }
}
