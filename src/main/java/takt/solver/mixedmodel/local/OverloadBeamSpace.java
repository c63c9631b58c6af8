package takt.solver.mixedmodel.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.search.BoundedDp;
import takt.solver.mixedmodel.bound.BlockPrices;
import takt.solver.mixedmodel.bound.OverloadCompletionBound;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.mixedmodel.exact.CarrySpace;
import takt.solver.sequence.data.RemainingUnits;

/**
 * The states of {@link CarrySpace} for a beam, which adds a whole unit at a time and proves
 * nothing. It ranks by the completion bound, which alone would use up the easy models first. So the
 * rank also charges for straying from a level mix, and for using up a station's spare time early.
 */
public final class OverloadBeamSpace implements BoundedDp.Space {
  /**
   * The weights of the two charges, as shares of the spread of the times.
   *
   * @param stiffness the charge for one unit off its share
   * @param uncertainty how far a station's idle time per unit is uncertain
   */
  public record Style(double stiffness, double uncertainty) {}

  /** The most carries that are tried in one cell. */
  private static final int CHOICES = 24;

  /** The most ways through the line that are tried for one unit. */
  private static final int WAYS = 200;

  private final PacedLine line;

  private final OverloadCompletionBound completion;
  private final OverloadCompletionBound.UnitsLeft rest;
  private final RemainingUnits remaining;
  private final double stiffness;
  private final double[] addedLag;

  private final boolean[] light;

  private final int[] heavy;
  private final int table;
  private final int overload;
  private final int starts;
  private final long[] child;
  private final int[] before;
  private final int[] carries;
  private final double uncertaintyPerUnit;
  private double uncertainty;
  private long charge;
  private int waysLeft;

  /** Each model counts as further behind its share by its added lag. */
  public OverloadBeamSpace(
      PacedLine line, OverloadCompletionBound completion, Style style, double[] addedLag) {
    this.addedLag = addedLag.clone();
    this.completion = completion;
    this.line = line;

    stiffness =
        style.stiffness() * line.spread() * BlockPrices.SCALE / Math.pow(line.mix.units(), 2);
    uncertaintyPerUnit = style.uncertainty() * line.spread();
    rest = completion.new UnitsLeft();
    remaining = new RemainingUnits(line.mix);
    light = line.lightStations();
    heavy = IntStream.range(0, light.length).filter(k -> !light[k]).toArray();
    table = remaining.words();
    overload = table + 1;
    starts = overload + 1;
    child = new long[words()];
    before = new int[line.stations];
    carries = new int[line.stations];
  }

  @Override
  public int depth() {
    return line.mix.units();
  }

  @Override
  public int keyWords() {
    return table;
  }

  @Override
  public int words() {
    return starts + line.stations;
  }

  @Override
  public long start(long[] state) {
    remaining.start(state);
    return 0;
  }

  @Override
  public void expand(int level, long[] state, BoundedDp.Children children) {
    remaining.read(state);
    Arrays.setAll(before, k -> (int) state[starts + k]);
    rest.set(0, remaining::left);
    uncertainty = uncertaintyPerUnit * (depth() - level - 1);
    double squares = 0;
    for (int model = 0; model < line.times.length; model++) {
      double lag =
          (double) line.mix.lag(model, remaining.built(model), level + 1) + addedLag[model];
      squares += lag * lag;
    }
    for (int i = 0, count = remaining.candidates(level); i < count; i++) {
      int model = remaining.candidate(i);
      double lag =
          (double) line.mix.lag(model, remaining.built(model), level + 1) + addedLag[model];
      charge = (long) (stiffness * (squares + depth() * (depth() - 2 * lag)));
      System.arraycopy(state, 0, child, 0, table);
      remaining.take(child, model);
      child[table] = completion.next((int) state[table], model);
      rest.add(model, -1, (int) child[table]);
      waysLeft = WAYS;
      tryWays(0, state[overload], model, children);
      rest.add(model, 1, 0);
    }
  }

  @Override
  public boolean dominates(long[] states, int one, int other) {
    long spare = states[other + overload] - states[one + overload];
    for (int k : heavy) {
      spare -=
          (long) line.weight[k]
              * Math.max(0, (int) (states[one + starts + k] - states[other + starts + k]));
    }
    return spare >= 0;
  }

  @Override
  public long stepsPerState() {
    return 10 + (long) line.stations * line.mix.models();
  }

  /**
   * Runs the cells from {@code first} on, and returns the best rank reached. A job is stopped
   * earlier and earlier until that makes things worse, since the cost of a stop is convex.
   */
  private long tryWays(int first, long overloadSoFar, int model, BoundedDp.Children children) {
    int[] times = line.times[model];
    long lost = overloadSoFar;
    for (int k = first; k < carries.length; k++) {
      int late = Math.max(before[k], line.isFed(k) ? carries[k - 1] : 0) - line.cycle;
      int over = Math.max(0, late + times[k]);
      carries[k] = Math.min(over, line.slack[k]);
      int harmless = line.feeds[k] ? Math.max(late, harmless(k + 1, times[k + 1])) : carries[k];
      if (harmless < carries[k]) {
        return tryStops(k, harmless, lost + (long) line.weight[k] * over, model, children);
      }
      lost += (long) line.weight[k] * (over - carries[k]);
    }
    return offer(lost, model, children);
  }

  private long tryStops(
      int station, int least, long lostIfNoCarry, int model, BoundedDp.Children children) {
    int step = 1 + (carries[station] - least) / CHOICES;
    long best = Long.MAX_VALUE;
    for (int carry = carries[station]; carry >= least && waysLeft > 0; carry -= step) {
      carries[station] = carry;
      long rank =
          tryWays(
              station + 1, lostIfNoCarry - (long) line.weight[station] * carry, model, children);
      if (rank >= best && (rank >= children.rankLimit() || rank > best + BlockPrices.SCALE)) {
        break;
      }
      best = Math.min(best, rank);
    }
    return best;
  }

  /** The latest start of a cell that costs nothing worth weighing. */
  private int harmless(int station, int time) {
    return Math.max(before[station], (light[station] ? line.window(station) : line.cycle) - time);
  }

  private long offer(long lost, int model, BoundedDp.Children children) {
    waysLeft--;
    long scaled = lost * BlockPrices.SCALE + rest.scaledBound(carries);
    long rank = scaled + charge;
    for (int k : heavy) {
      rank += (long) risk(k);
    }
    if (children.wanted(scaled / BlockPrices.SCALE, rank)) {
      child[overload] = lost;
      for (int k = 0; k < carries.length; k++) {
        child[starts + k] = carries[k];
      }
      children.add(child, model);
    }
    return rank;
  }

  /**
   * The load bound has a corner where a station's work equals its time, and so takes idle time for
   * free until none is left to spare. This is what rounding that corner adds.
   */
  private double risk(int station) {
    double surplus = line.weight[station] * (double) rest.surplus(station, carries[station]);
    double rounded = Math.sqrt(surplus * surplus + uncertainty * uncertainty);
    return BlockPrices.SCALE * (rounded - Math.abs(surplus)) / 2;
  }
}
