package takt.solver.paintshop.bound;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import takt.core.Stop;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Demand;

/**
 * A bound on the colours' part of the cost. A colour must appear in a stretch of rounds if more of
 * one of its materials falls due there than the rounds before could have painted beyond their own
 * demands. Every such colour but the one that the stretch starts in is changed to within it, and
 * that cost is lowest when it is spread evenly. Stretches that do not overlap add up.
 */
public final class StretchBound {
  /** A stretch that starts later than the line ends within this many demands, which saves time. */
  private static final int MOST_DEMANDS = 1000;

  private StretchBound() {}

  public static long of(PlantData plant, Stop stop) {
    List<Demand> demands = plant.stated().demandsByDue();
    Map<Integer, long[]> supply = new HashMap<>();
    demands.forEach(
        demand -> supply.computeIfAbsent(demand.material(), plant.capacity()::supplyBefore));
    long[] dueBefore = new long[plant.configurations().materials().size()];
    long[] best = new long[plant.rounds() + 1];
    int first = 0;
    for (int start = 0; start < plant.rounds(); start++) {
      for (; first < demands.size() && demands.get(first).round() < start; first++) {
        dueBefore[demands.get(first).material()] += demands.get(first).quantity();
      }
      long[] spare = new long[dueBefore.length];
      int round = start;
      supply.forEach((material, pieces) -> spare[material] = pieces[round] - dueBefore[material]);
      best[start + 1] = Math.max(best[start + 1], best[start]);
      if (start == 0 || !stop.requested()) {
        int end = start == 0 ? demands.size() : Math.min(demands.size(), first + MOST_DEMANDS);
        extend(plant, start, demands.subList(first, end), spare, best);
      }
    }
    return best[plant.rounds()];
  }

  /**
   * The least cost of changing to each of these colours after {@code before}, which may be unknown.
   */
  public static long entryCost(PlantData plant, IntStream colors, int before) {
    IntSummaryStatistics entries =
        colors
            .filter(color -> color != before)
            .map(plant.colorCosts()::cheapestEntry)
            .summaryStatistics();
    return entries.getSum() - (before == ColorRules.NONE ? Math.max(0, entries.getMax()) : 0);
  }

  /** The least sum of squares of this many whole numbers with this total. */
  public static long evenSplit(long total, int parts) {
    long low = total / parts;
    return parts * low * low + total % parts * (2 * low + 1);
  }

  private static void extend(
      PlantData plant, int start, List<Demand> later, long[] spare, long[] best) {
    long[] due = new long[plant.lots().size()];
    BitSet unavoidable = new BitSet();
    for (int index = 0;
        index < later.size() && unavoidable.cardinality() < plant.colors();
        index++) {
      Demand demand = later.get(index);
      int lot = plant.lots().of(demand.material(), demand.color());
      due[lot] += demand.quantity();
      if (due[lot] > spare[demand.material()] && !unavoidable.get(demand.color())) {
        unavoidable.set(demand.color());
        long entries =
            entryCost(
                plant,
                unavoidable.stream(),
                start == 0 ? plant.lastHistoryColor() : ColorRules.NONE);
        int end = demand.round() + 1;
        best[end] =
            Math.max(
                best[end],
                best[start] + (plant.fixed() ? entries : evenSplit(entries, end - start)));
      }
    }
  }
}
