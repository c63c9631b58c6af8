package takt.solver.paintshop.local;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.core.Stop;
import takt.search.Bits;
import takt.search.IntLog;
import takt.solver.paintshop.bound.ColoringBound;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.local.RunBeamLevels.Candidate;
import takt.solver.paintshop.local.RunBeamLevels.Run;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Lots;

/**
 * Colours a line from its end by a beam search over runs. The plant's demands must be for carriers.
 *
 * <p>Going backwards, a demand opens at its due round, and any earlier carrier may serve it. So a
 * state can be completed as long as no type has wasted more carriers than it has to spare. A state
 * is ranked by its changes, plus the prices of the carriers that are still wanted, less what the
 * rest of the line can earn at those prices. A run starts only where a block does, or where it has
 * served all that is open of a lot.
 */
final class RunBeam {
  /**
   * How the ranks depart from the bound's.
   *
   * @param scale the factor on the prices
   * @param levelling how much of the price of a type's carriers is taken off its dues
   * @param clearing the reward, in changes, for leaving nothing of a lot open
   * @param caution the weight, in changes, of the logarithm of each type's spare carriers
   */
  record Style(double scale, double levelling, double clearing, double caution) {
    static final Style USUAL = new Style(0.7, 0.85, 0.15, 0.5);

    Style varied(SplittableRandom random) {
      return new Style(
          vary(scale, random),
          Math.min(1, levelling + random.nextGaussian() / 5),
          vary(clearing, random),
          vary(caution, random));
    }

    private static double vary(double value, SplittableRandom random) {
      return value * Math.exp(random.nextGaussian() / 4);
    }
  }

  /** A colouring, its cost, and the wanted carriers that it leaves unpainted. */
  record Attempt(int[] colors, long cost, long missing, long steps) {}

  private static final int LONGEST_RUN = 5000;

  /** A run is not followed once it ranks this many changes behind another from the same state. */
  private static final double REACH = 2;

  private static final double OVERDRAFT_PRICE = 1000;

  /** The logarithm is taken of the spare carriers and this many more. */
  private static final double SPARE_OFFSET = 20;

  private final CarrierLine line;
  private final PlantData plant;
  private final Lots lots;
  private final Style style;
  private final RunBeamLevels levels;
  private final BeamPrices prices;
  private final long[] hashOfLot;

  // The run under trial: the value and hash of its state, and by type what it serves and wastes.
  private double value;
  private long hash;
  private final int[] served;
  private final int[] wasted;
  private final IntLog touched = new IntLog();

  private double bestRank;
  private @Nullable Candidate finished;
  private long steps;

  private RunBeam(CarrierLine line, ColoringBound bound, Style style, int width) {
    this.line = line;
    this.style = style;
    plant = line.plant;
    lots = plant.lots();
    levels = new RunBeamLevels(line.length, width);
    steps = line.length - bound.work();
    prices = new BeamPrices(line, bound, style);
    steps += bound.work();
    hashOfLot = new SplittableRandom(0).longs(lots.size()).toArray();
    served = new int[plant.types()];
    wasted = new int[plant.types()];
  }

  /**
   * Colours the line. The result is empty after a stop, or if the history leaves no allowed colour
   * for some carrier. It meets every demand if the line has enough carriers and no colour sequence
   * is forbidden.
   */
  static Optional<Attempt> color(
      CarrierLine line, ColoringBound bound, Style style, int width, Stop stop) {
    return new RunBeam(line, bound, style, width).search(stop);
  }

  private Optional<Attempt> search(Stop stop) {
    expand(
        new Candidate(new Run(null, line.length, ColorRules.NONE), new int[0], 0, 0, 0, 0),
        start());
    for (Candidate[] level = levels.next(); level.length > 0; level = levels.next()) {
      if (stop.requested()) {
        return Optional.empty();
      }
      for (Candidate candidate : level) {
        if (candidate.rank() <= level[0].rank() + REACH) {
          expand(candidate, countsAfter(candidate));
        }
      }
    }
    return Optional.ofNullable(finished).flatMap(this::attempt);
  }

  /** A state's counts: by lot the carriers that are still wanted, and then by type the spare. */
  private int[] start() {
    int[] counts = new int[lots.size() + plant.types()];
    for (int type = 0; type < plant.types(); type++) {
      counts[lots.size() + type] = line.positions[type].length;
    }
    for (int lot = 0; lot < lots.size(); lot++) {
      counts[lot] = (int) lots.total(lots.last(lot));
      counts[lots.size() + lots.material(lots.last(lot))] -= counts[lot];
    }
    return counts;
  }

  private int[] countsAfter(Candidate candidate) {
    int[] counts = candidate.countsBefore().clone();
    Run run = candidate.run();
    for (int end = run.end(); end > run.start(); ) {
      int from = Math.max(run.start(), Bits.previous(line.blockStarts, end - 1));
      int lot = lots.of(line.type[from], run.color());
      int serves =
          lot == Lots.UNWANTED ? 0 : Math.min(end - from, counts[lot] - dueBefore(lot, from));
      if (serves > 0) {
        counts[lot] -= serves;
      }
      counts[lots.size() + line.type[from]] -= end - from - serves;
      end = from;
    }
    steps += 5 + counts.length / 50;
    return counts;
  }

  private void expand(Candidate state, int[] counts) {
    bestRank = Double.POSITIVE_INFINITY;
    for (int color = 0; color < plant.colors(); color++) {
      if (fitsBefore(state.run(), color)) {
        tryRuns(state, counts, color);
        for (int entry = 0; entry < touched.size(); entry += 2) {
          served[touched.get(entry)] = 0;
          wasted[touched.get(entry)] = 0;
        }
        touched.clear();
      }
    }
  }

  private boolean fitsBefore(Run next, int color) {
    ColorRules rules = plant.colorRules();
    for (Run run = next; run.next() != null; run = run.next()) {
      int away = run.start() - next.start() + 1;
      if (away > rules.longestGap()) {
        break;
      } else if (rules.gap(color, run.color()) >= away) {
        return false;
      }
    }
    return true;
  }

  /** Offers the runs in a colour that end where the state starts. */
  private void tryRuns(Candidate state, int[] counts, int color) {
    int last = state.run().start();
    value = state.value() + changeValue(color, state.run());
    hash = state.hash();
    for (int end = last; end > 0; ) {
      int from = Bits.previous(line.blockStarts, end - 1);
      int serves = serve(counts, color, from, end - from);
      if (serves > 0) {
        offer(state, counts, color, end - serves);
      }
      if (!waste(counts, from, end - from - serves)) {
        // A run that has served nothing is offered all the same, so that the search always goes on.
        if (hash == state.hash()) {
          value += end < last ? 0 : OVERDRAFT_PRICE;
          offer(state, counts, color, end < last ? end : from);
        }
        return;
      }
      end = from;
      if (end == 0 || last - end > LONGEST_RUN) {
        offer(state, counts, color, end);
        return;
      }
      // A longer run ranks at most one change better, since the earnings allow for a new run here.
      if (value - prices.earningsBefore(end) - 1 > Math.min(levels.limit(end), bestRank + REACH)) {
        return;
      }
    }
  }

  /** Keeping the colour ranks as a change too, since otherwise short runs would look cheapest. */
  private double changeValue(int color, Run next) {
    return next.next() == null || color == next.color()
        ? 1
        : Math.max(0.5, (double) cost(color, next) / plant.colorCosts().usualEntry());
  }

  /** Lets the run under trial serve what it can with a block's carriers, and returns how many. */
  private int serve(int[] counts, int color, int from, int carriers) {
    int type = line.type[from];
    int lot = lots.of(type, color);
    touched.add(type, 0);
    steps += 3;
    if (lot == Lots.UNWANTED) {
      return 0;
    }
    int wanted = counts[lot] - served[type];
    int open = wanted - dueBefore(lot, from);
    int serves = Math.min(carriers, open);
    if (serves > 0) {
      value -= prices.serving(lot, wanted, serves) + (serves == open ? style.clearing : 0);
      hash += hashOfLot[lot] * serves;
      served[type] += serves;
    }
    return serves;
  }

  /** Lets the run under trial waste carriers of a block; false if their type cannot spare them. */
  private boolean waste(int[] counts, int from, int carriers) {
    int type = line.type[from];
    int spare = counts[lots.size() + type] - wasted[type];
    if (carriers == 0 || carriers > spare) {
      return carriers == 0;
    }
    wasted[type] += carriers;
    value += carriers * prices.wasting(type, line.round[from]);
    value -= style.caution * Math.log(1 - carriers / (spare + SPARE_OFFSET));
    return true;
  }

  private void offer(Candidate state, int[] counts, int color, int start) {
    double rank = value - prices.earningsBefore(start);
    bestRank = Math.min(bestRank, rank);
    if (start > 0 && (rank > bestRank + REACH || rank >= levels.limit(start))) {
      return;
    }
    long cost = state.cost() + cost(color, state.run());
    cost += start == 0 ? plant.colorRules().cost(plant.lastHistoryColor(), color) : 0;
    Candidate candidate =
        new Candidate(new Run(state.run(), start, color), counts, hash, cost, value, rank);
    if (start > 0) {
      levels.add(candidate);
      steps += 8;
    } else if (finished == null || rating(candidate) < rating(finished)) {
      finished = candidate;
    }
  }

  private double rating(Candidate whole) {
    return whole.cost() + OVERDRAFT_PRICE * missing(whole);
  }

  private long missing(Candidate whole) {
    return Arrays.stream(countsAfter(whole), 0, lots.size()).sum();
  }

  private int cost(int color, Run next) {
    return next.next() == null ? 0 : plant.colorRules().cost(color, next.color());
  }

  /** The carriers of a lot that are due before the round of a position. */
  private int dueBefore(int lot, int position) {
    int due = lots.first(lot);
    while (due <= lots.last(lot) && lots.round(due) < line.round[position]) {
      due++;
    }
    return due == lots.first(lot) ? 0 : (int) lots.total(due - 1);
  }

  private Optional<Attempt> attempt(Candidate whole) {
    int[] colors = new int[line.length];
    for (Run run = whole.run(); run.next() != null; run = run.next()) {
      Arrays.fill(colors, run.start(), run.end(), run.color());
    }
    return followHistory(colors)
        ? Optional.of(new Attempt(colors, whole.cost(), missing(whole), steps))
        : Optional.empty();
  }

  /** Recolours what comes too soon after the history, and what comes too soon after that. */
  private boolean followHistory(int[] colors) {
    for (int at = 0; at < line.length && plant.colorRules().longestGap() > 0; at++) {
      int wanted = colors[at];
      for (int color = -1; !fitsAfter(colors, at); color++) {
        if (color == plant.colors()) {
          return false;
        }
        colors[at] = color >= 0 ? color : at == 0 ? wanted : colors[at - 1];
      }
    }
    return true;
  }

  private boolean fitsAfter(int[] colors, int at) {
    for (int away = 1; away <= plant.colorRules().longestGap(); away++) {
      int before = at < away ? line.historyColor(at - away) : colors[at - away];
      if (plant.colorRules().gap(before, colors[at]) >= away) {
        return false;
      }
    }
    return true;
  }
}
