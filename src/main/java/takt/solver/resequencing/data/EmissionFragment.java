package takt.solver.resequencing.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import takt.core.PruningRule;
import takt.spec.Score;
import takt.spec.resequencing.Cars;

/**
 * The part of a plan that an engine decides: some cars trade their places in both orders and choose
 * their lanes. Neither objective may exceed its entry in a corner.
 */
public final class EmissionFragment {
  /** The dominance rule of the models. The problem has no plant rules for it to survive. */
  public enum Rule implements PruningRule.Dominance {
    /** If all cars are free and the lanes alike, they can be numbered by their first cars. */
    LANE_SYMMETRY
  }

  public final EmissionData data;
  public final EmissionState current;
  public final BitSet free;
  public final int[] painted;
  public final int[] assembled;
  public final long mostEmission;
  public final long mostTardiness;
  private final boolean breaksSymmetry;

  public EmissionFragment(
      EmissionData data, EmissionState current, BitSet free, Score corner, boolean breaksSymmetry) {
    this.breaksSymmetry = breaksSymmetry;
    this.data = data;
    this.current = current;
    this.free = free;
    painted = Cars.places(current.paint, data.cars);
    assembled = Cars.places(current.assembly, data.cars);
    mostEmission = Math.min(corner.value(), (long) data.cars * data.emissions.dearest());
    mostTardiness = Math.min(corner.entries().get(1), (long) data.worstTardiness());
  }

  /** All cars are free. */
  public static EmissionFragment whole(EmissionData data, Score corner, boolean breaksSymmetry) {
    BitSet all = new BitSet();
    all.set(0, data.cars);
    int[] order = data.byDueDate();
    return new EmissionFragment(data, data.toward(order, order), all, corner, breaksSymmetry);
  }

  public EmissionState stateOf(int[] paintAt, int[] laneOf, int[] assemblyAt) {
    return new EmissionState(
        Cars.places(paintAt, data.cars), laneOf, Cars.places(assemblyAt, data.cars));
  }

  public int[] places(int car, int[] place) {
    return free.get(car)
        ? free.stream().map(other -> place[other]).sorted().toArray()
        : new int[] {place[car]};
  }

  /** The lanes that a car may take; see {@link Rule#LANE_SYMMETRY}. */
  public int[] lanes(int car) {
    boolean alike =
        breaksSymmetry
            && free.cardinality() == data.cars
            && Arrays.stream(data.capacity).distinct().count() == 1;
    return IntStream.range(0, data.lanes)
        .filter(lane -> lane == current.laneOf[car] || (free.get(car) && (!alike || lane <= car)))
        .toArray();
  }

  /** Each two cars of which one is free. */
  public void pairs(BiConsumer<Integer, Integer> action) {
    free.stream()
        .forEach(
            one ->
                IntStream.range(0, data.cars)
                    .filter(other -> other < one || !free.get(other))
                    .forEach(other -> action.accept(one, other)));
  }
}
