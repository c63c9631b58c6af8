package takt.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Lots;
import takt.spec.paintshop.Plant;

/**
 * Bounds the colour changes of a line of fixed carriers. The carriers that a lot's demands want are
 * numbered by due round, and have prices that never rise with their number. In a valid painting,
 * the n-th carrier of a lot is in time for the n-th wanted one, so the painting earns every price.
 *
 * <p>Now let each run of one colour forget the others: each of its carriers earns the first wanted
 * one that is not past and that this run has not had. That number is no higher than before, so the
 * painting earns no less. Its changes are therefore at least all the prices, less the most that any
 * cut into runs earns after paying for its own changes.
 */
final class ColorRuns {
  private static final long MOST_COUNTERS = 1 << 24;

  /** A run that may go on: what the cut has earned, and by type the next wanted carrier. */
  private static final class Run {
    final int[] next;
    long earned;

    Run(long earned, int types) {
      this.earned = earned;
      next = new int[types];
    }
  }

  private final Plant plant;
  private final Lots lots;
  private final long scale;
  private final Allowance allowance;

  /** By lot and wanted carrier. */
  private final int[][] price;

  /** By lot: its first due that is not past, and its first wanted carrier that is not. */
  private final int[] firstDue;

  private final int[] firstWanted;

  private ColorRuns(Plant plant, Evidence.ColorChanges evidence, Allowance allowance) {
    this.plant = plant;
    this.allowance = allowance;
    scale = evidence.scale();
    lots = new Lots(plant);
    price = new int[lots.size()][0];
    firstDue = new int[lots.size()];
    Arrays.setAll(firstDue, lots::first);
    firstWanted = new int[lots.size()];
    long carriers = Arrays.stream(plant.conveyor().given()).mapToLong(round -> round.length).sum();
    long wanted =
        IntStream.range(0, lots.size()).mapToLong(lot -> lots.total(lots.last(lot))).sum();
    Rejection.unless(wanted <= carriers, "the demands want more carriers than there are.");
    evidence.lots().forEach(this::setPrices);
  }

  static long leastChanges(Plant plant, Evidence.ColorChanges evidence, Allowance allowance) {
    Rejection.unless(evidence.scale() > 0, "the scale is not above zero.");
    ColorRuns runs = new ColorRuns(plant, evidence, allowance);
    long all = Arrays.stream(runs.price).flatMapToInt(Arrays::stream).asLongStream().sum();
    return Math.max(0, Verifier.ceilDiv(all - runs.bestCut(), runs.scale));
  }

  private void setPrices(Evidence.Lot given) {
    int type = plant.conveyor().ids().find(given.carrierType());
    int color = plant.colorRules().colors().find(given.color());
    int lot = type < 0 || color < 0 ? Lots.UNWANTED : lots.of(type, color);
    int[] byDue = given.prices();
    Rejection.unless(
        lot != Lots.UNWANTED && byDue.length == lots.last(lot) - lots.first(lot) + 1,
        "the prices of \"%s\" in \"%s\" do not match its due rounds.",
        given.carrierType(),
        given.color());
    price[lot] = new int[(int) lots.total(lots.last(lot))];
    allowance.spend(price[lot].length);
    for (int due = 0, from = 0; due < byDue.length; due++) {
      Rejection.unless(
          byDue[due] >= 0 && (due == 0 || byDue[due] <= byDue[due - 1]),
          "a price is negative, or rises with the due round.");
      int to = (int) lots.total(lots.first(lot) + due);
      Arrays.fill(price[lot], from, to, byDue[due]);
      from = to;
    }
  }

  /** The first run is free in the colour of the history, or in any if there is none. */
  private long bestCut() {
    List<List<Run>> open =
        Stream.<List<Run>>generate(ArrayList::new).limit(plant.colors()).toList();
    for (int color = 0; color < plant.colors(); color++) {
      if (plant.lastHistoryColor() == ColorRules.NONE || plant.lastHistoryColor() == color) {
        open.get(color).add(new Run(0, plant.types()));
      }
    }
    long best = 0;
    for (int round = 0; round < plant.rounds(); round++) {
      for (int type : plant.conveyor().given()[round]) {
        long before = best;
        allowance.spend(plant.colors());
        for (int color = 0; color < plant.colors(); color++) {
          int lot = lots.of(type, color);
          if (lot != Lots.UNWANTED) {
            passDues(lot, round);
            open.get(color).add(new Run(before - scale, plant.types()));
            best = Math.max(best, extend(open.get(color), type, lot));
          }
        }
      }
    }
    return best;
  }

  private void passDues(int lot, int round) {
    while (firstDue[lot] <= lots.last(lot) && lots.round(firstDue[lot]) < round) {
      firstWanted[lot] = (int) lots.total(firstDue[lot]++);
    }
  }

  /**
   * Adds a carrier to the runs of a colour, which are listed from the oldest, and returns the most
   * that one has earned. A younger run earns at least as much from every carrier to come, so an
   * older one is kept only while it has earned more so far.
   */
  private long extend(List<Run> runs, int type, int lot) {
    allowance.spend(4L * runs.size() + plant.types());
    int kept = 0;
    for (int index = 0; index < runs.size(); index++) {
      Run run = runs.get(index);
      int wanted = Math.max(run.next[type], firstWanted[lot]);
      run.earned += wanted < price[lot].length ? price[lot][wanted] : 0;
      run.next[type] = wanted + 1;
      while (kept > 0 && runs.get(kept - 1).earned <= run.earned) {
        kept--;
      }
      runs.set(kept++, run);
    }
    runs.subList(kept, runs.size()).clear();
    Allowance.requireAtMost(
        Math.max(64, MOST_COUNTERS / plant.colors() / (plant.types() + 12)), kept, "open runs");
    return runs.get(0).earned;
  }
}
