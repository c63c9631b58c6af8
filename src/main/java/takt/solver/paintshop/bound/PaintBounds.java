package takt.solver.paintshop.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.engine.Natives;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.mip.LinearCounts;
import takt.spec.Score;
import takt.spec.paintshop.CarrierNeeds;
import takt.spec.paintshop.PaintInfeasibility;
import takt.spec.paintshop.PaintInstance;

/**
 * The named bounds. The carriers' part and the colours' part of the cost are separate sums, so
 * bounds on each alone add.
 */
public final class PaintBounds {
  /** The count relaxation has about this many loads at most. */
  private static final long MAX_LOADS = 60_000;

  /**
   * The linear program covers as many first rounds as give this many counts: a few seconds of work.
   */
  private static final int MAX_LP_CELLS = 3000;

  private static final long NODES = 250_000;

  private PaintBounds() {}

  public static <I extends PaintInstance<?>> List<Bound<I>> all(boolean fixed) {
    List<Bound<I>> bounds = new ArrayList<>();
    bounds.add(
        bound(
            "stretches",
            true,
            (plant, stop) -> StretchBound.of(plant, stop) + forcedChanges(plant)));
    bounds.add(bound("runs", false, PaintBounds::runs));
    if (!fixed) {
      bounds.add(
          PaintBounds.<I>bound(
                  "carrier-lp",
                  false,
                  (plant, stop) -> StretchBound.of(plant, stop) + carrierLp(plant, stop))
              .on(Engine.MIP));
    }
    bounds.add(
        PaintBounds.<I>bound(
                "counts",
                false,
                (plant, stop) -> counts(plant, Long.MAX_VALUE, budget(stop, NODES)).orElse(0))
            .on(Engine.CPSAT));
    return bounds;
  }

  private static <I extends PaintInstance<?>> Bound<I> bound(
      String name, boolean quick, ToLongBiFunction<PlantData, Stop> value) {
    return new Bound<>(
        name, quick, (instance, stop) -> Score.of(value.applyAsLong(PlantData.of(instance), stop)));
  }

  /**
   * A bound on the carriers' part of the cost. Of the history's carriers, a round can still hold no
   * more than have been available in every round up to it. The others have been taken off by then,
   * and enough have been put on to fill the round and to bring each type to the least that its
   * demands need in some round. These changes cost least when they are spread evenly over the
   * rounds so far.
   */
  private static long forcedChanges(PlantData plant) {
    int[] kept = IntStream.range(0, plant.types()).map(plant::inHistory).toArray();
    long[][] needed = CarrierNeeds.byType(plant.stated());
    long[] added = new long[plant.types()];
    long best = 0;
    for (int round = 0; round < plant.rounds() && !plant.fixed(); round++) {
      for (int type = 0; type < kept.length; type++) {
        kept[type] = Math.min(kept[type], plant.most(type, round));
        added[type] =
            Math.max(
                added[type], (needed[type][round] + round) / (round + 1) - plant.inHistory(type));
      }
      int stay = Math.min(plant.conveyor().maxCarriers(), Arrays.stream(kept).sum());
      long changes =
          plant.conveyor().history().length
              - stay
              + Math.max(plant.conveyor().minCarriers() - stay, Arrays.stream(added).sum());
      best = Math.max(best, StretchBound.evenSplit(changes, round + 1));
    }
    return best;
  }

  /**
   * The carriers' part of the first rounds by the linear program on counts; 0 if it is not solved.
   */
  private static long carrierLp(PlantData plant, Stop stop) {
    int rounds = Math.min(plant.rounds(), MAX_LP_CELLS / plant.types());
    long[] bound = {0};
    if (Natives.available() && !stop.requested()) {
      LinearEngine.MIP.solve(
          new Formulation<>(
              LinearCounts.carrierProgram(PaintFragment.start(plant, rounds, Long.MAX_VALUE)),
              values -> values),
          budget(stop, Budget.UNLIMITED),
          values -> {},
          value -> bound[0] = Math.max(bound[0], value));
    }
    return bound[0];
  }

  private static long runs(PlantData plant, Stop stop) {
    if (PaintInfeasibility.find(plant.stated()).isPresent()) {
      return 0;
    }
    Optional<PricedBound> bound = PricedBound.of(plant);
    bound.ifPresent(priced -> priced.raise(Long.MAX_VALUE, stop));
    return bound.map(PricedBound::value).orElse(0L);
  }

  /** The first rounds for which the count relaxation is small enough; may be 0. */
  public static int countableRounds(PlantData plant) {
    long perRound =
        (long) plant.configurations().size() * plant.colors()
            + (plant.fixed()
                ? 0
                : plant.conveyor().maxCarriers() * (2L + plant.colorRules().highestCost()));
    return Natives.available()
        ? (int) Math.min(plant.rounds(), MAX_LOADS / Math.max(1, perRound))
        : 0;
  }

  /**
   * The count relaxation of the first rounds on CP-SAT; nothing if it has no solution within the
   * ceiling.
   */
  public static OptionalLong counts(PlantData plant, long ceiling, Budget budget) {
    int rounds = countableRounds(plant);
    long[] bound = {0};
    SearchStatus status =
        rounds == 0
            ? SearchStatus.UNKNOWN
            : LinearEngine.CPSAT.solve(
                new Formulation<>(
                    LinearCounts.relaxation(PaintFragment.start(plant, rounds, ceiling)),
                    values -> values),
                budget,
                values -> {},
                value -> bound[0] = Math.max(bound[0], value));
    return status == SearchStatus.INFEASIBLE ? OptionalLong.empty() : OptionalLong.of(bound[0]);
  }

  private static Budget budget(Stop stop, long nodes) {
    return new Budget(stop, stop.secondsLeft(), 1, 1, nodes, 0);
  }
}
