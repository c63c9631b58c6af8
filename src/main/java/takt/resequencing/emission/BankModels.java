package takt.resequencing.emission;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import takt.core.PruningRule;
import takt.resequencing.Cars;
import takt.spec.Score;

/**
 * The part of a plan that an engine decides: some cars trade their places in both orders and choose
 * their lanes. Neither objective may exceed its entry in a corner.
 */
final class BankModels {
  /** The dominance rule of the models. The problem has no plant rules for it to survive. */
  enum Rule implements PruningRule.Dominance {
    /** If all cars are free and the lanes alike, they can be numbered by their first cars. */
    LANE_SYMMETRY
  }

  final Bank bank;
  final Crossing current;
  final BitSet free;
  final int[] painted;
  final int[] assembled;
  final long mostEmission;
  final long mostTardiness;
  private final boolean breaksSymmetry;

  BankModels(Bank bank, Crossing current, BitSet free, Score corner, boolean breaksSymmetry) {
    this.breaksSymmetry = breaksSymmetry;
    this.bank = bank;
    this.current = current;
    this.free = free;
    painted = Cars.places(current.paint, bank.cars);
    assembled = Cars.places(current.assembly, bank.cars);
    mostEmission = Math.min(corner.value(), (long) bank.cars * bank.emissions.dearest());
    mostTardiness = Math.min(corner.entries().get(1), (long) bank.worstTardiness());
  }

  /** All cars are free. */
  static BankModels whole(Bank bank, Score corner, boolean breaksSymmetry) {
    BitSet all = new BitSet();
    all.set(0, bank.cars);
    int[] order = bank.byDueDate();
    return new BankModels(bank, bank.toward(order, order), all, corner, breaksSymmetry);
  }

  Crossing crossing(int[] paintAt, int[] laneOf, int[] assemblyAt) {
    return new Crossing(
        Cars.places(paintAt, bank.cars), laneOf, Cars.places(assemblyAt, bank.cars));
  }

  int[] places(int car, int[] place) {
    return free.get(car)
        ? free.stream().map(other -> place[other]).sorted().toArray()
        : new int[] {place[car]};
  }

  /** The lanes that a car may take; see {@link Rule#LANE_SYMMETRY}. */
  int[] lanes(int car) {
    boolean alike =
        breaksSymmetry
            && free.cardinality() == bank.cars
            && Arrays.stream(bank.capacity).distinct().count() == 1;
    return IntStream.range(0, bank.lanes)
        .filter(lane -> lane == current.laneOf[car] || (free.get(car) && (!alike || lane <= car)))
        .toArray();
  }

  /** Each two cars of which one is free. */
  void pairs(BiConsumer<Integer, Integer> action) {
    free.stream()
        .forEach(
            one ->
                IntStream.range(0, bank.cars)
                    .filter(other -> other < one || !free.get(other))
                    .forEach(other -> action.accept(one, other)));
  }
}
