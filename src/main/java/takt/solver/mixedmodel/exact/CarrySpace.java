package takt.solver.mixedmodel.exact;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import takt.core.PruningRule;
import takt.search.BoundedDp;
import takt.solver.mixedmodel.bound.BlockPrices;
import takt.solver.mixedmodel.bound.OverloadCompletionBound;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.sequence.data.RemainingUnits;

/**
 * The exact dynamic program. It adds one cell at a time and chooses its carry. A state is the units
 * left, the model of the unit that is being placed, the overload so far, and the earliest start of
 * each station's next cell.
 */
public final class CarrySpace implements BoundedDp.Space {
  /** Every carry is tried, so a finer time grid than this is left to the engines. */
  static final int MAX_SLACK = 2000;

  /** More than any overload, yet small enough to be added up. */
  private static final long NO_TRADE = 1L << 42;

  /**
   * The rules that can be switched off. Those of dominance hold under any rule about the order
   * alone, such as a frozen start. The frozen units have their models, but their carries are still
   * chosen, since the best stops depend on the units that follow.
   */
  public enum Rule implements PruningRule {
    /** Of two states with the same units left, one may be dropped for the other. */
    STATE_DOMINANCE,
    /** A state may pay for its later starts when it is compared with another. */
    TRADE,
    /** A job is stopped early only as far as that helps the next station. */
    USEFUL_STOPS,
    /** Tables for blocks of stations. */
    BLOCKS;

    @Override
    public boolean isDominance() {
      return this != BLOCKS;
    }
  }

  private final PacedLine line;
  private final OverloadCompletionBound completion;
  private final OverloadCompletionBound.UnitsLeft rest;
  private final RemainingUnits remaining;
  private final boolean usefulStopsOnly;
  private final boolean dropsEqualOnly;
  private final int currentModel;
  private final int table;
  private final int overload;
  private final int starts;

  /** The most that it can cost to start one unit of time later at each station. */
  private final long[] lateness;

  private final long[] child;
  private final int[] carries;

  public CarrySpace(PacedLine line, OverloadCompletionBound completion, Set<Rule> off) {
    this.line = line;
    this.completion = completion;
    rest = completion.new UnitsLeft();
    remaining = new RemainingUnits(line.mix);
    usefulStopsOnly = !off.contains(Rule.USEFUL_STOPS);
    dropsEqualOnly = off.contains(Rule.STATE_DOMINANCE);
    currentModel = remaining.words();
    table = currentModel + 1;
    overload = table + 1;
    starts = overload + 1;
    lateness = new long[line.stations];
    Arrays.setAll(
        lateness, k -> line.absorbs(k) && !off.contains(Rule.TRADE) ? line.weight[k] : NO_TRADE);
    child = new long[words()];
    carries = new int[line.stations];
  }

  /** Whether the carries are few enough to try each. */
  public static boolean takes(PacedLine line) {
    return Arrays.stream(line.slack).allMatch(slack -> slack <= MAX_SLACK);
  }

  /** The order of a path, whose moves name the model of each cell. */
  static int[] order(PacedLine line, int[] moves) {
    return IntStream.range(0, line.mix.units()).map(at -> moves[at * line.stations]).toArray();
  }

  @Override
  public int depth() {
    return line.mix.units() * line.stations;
  }

  @Override
  public int keyWords() {
    return currentModel + 1;
  }

  @Override
  public int words() {
    return starts + line.stations;
  }

  @Override
  public long start(long[] state) {
    remaining.start(state);
    return completion.bound();
  }

  @Override
  public void expand(int level, long[] state, BoundedDp.Children children) {
    int station = level % line.stations;
    remaining.read(state);
    if (station > 0) {
      rest.set((int) state[table], remaining::left);
      System.arraycopy(state, 0, child, 0, child.length);
      chooseCarry(state, station, (int) state[currentModel], children);
      return;
    }
    for (int i = 0, count = remaining.candidates(level / line.stations); i < count; i++) {
      int model = remaining.candidate(i);
      System.arraycopy(state, 0, child, 0, child.length);
      remaining.take(child, model);
      child[table] = completion.next((int) state[table], model);
      rest.set((int) child[table], other -> remaining.left(other) - (other == model ? 1 : 0));
      chooseCarry(state, 0, model, children);
    }
  }

  /**
   * One state can follow the other's schedule by doing less in the cells where it starts later,
   * which costs the station's processors per unit of time and delays nothing else.
   */
  @Override
  public boolean dominates(long[] states, int one, int other) {
    if (dropsEqualOnly) {
      return Arrays.equals(states, one, one + words(), states, other, other + words());
    }
    long spare = states[other + overload] - states[one + overload];
    for (int k = 0; k < lateness.length; k++) {
      int later = Math.max(0, (int) (states[one + starts + k] - states[other + starts + k]));
      spare -= lateness[k] * later;
    }
    return spare >= 0;
  }

  @Override
  public long stepsPerState() {
    return 10 + (long) line.stations * line.mix.models() / 2;
  }

  private void chooseCarry(long[] state, int station, int model, BoundedDp.Children children) {
    int start = (int) state[starts + station];
    int over = Math.max(0, start + line.times[model][station] - line.cycle);
    int top = Math.min(over, line.slack[station]);
    child[currentModel] = station == line.stations - 1 ? 0 : model;
    for (int carry = top; carry >= leastCarry(state, station, model, top); carry--) {
      child[overload] = state[overload] + (long) line.weight[station] * (over - carry);
      child[starts + station] = carry;
      if (line.feeds[station]) {
        child[starts + station + 1] = Math.max(state[starts + station + 1], carry);
      }
      long scaled = scaledBound(station, model);
      if (children.wanted((scaled + BlockPrices.SCALE - 1) / BlockPrices.SCALE, scaled)) {
        children.add(child, model);
      }
    }
  }

  /**
   * A carry that holds up nobody at the next station delays one cell only. If that cell can absorb
   * it, stopping there instead costs no more.
   */
  private int leastCarry(long[] state, int station, int model, int top) {
    if (!usefulStopsOnly || !line.absorbs(station)) {
      return Math.max(0, (int) state[starts + station] - line.cycle);
    }
    if (!line.feeds[station]) {
      return top;
    }
    long harmless =
        Math.max(state[starts + station + 1], line.cycle - line.times[model][station + 1]);
    return (int) Math.min(top, harmless);
  }

  /**
   * Finishes the unit as if no station delayed the next. Stopping one of those cells early would
   * save the completion bound no more than it costs.
   */
  private long scaledBound(int done, int model) {
    long total = child[overload];
    for (int k = 0; k <= done; k++) {
      carries[k] = (int) child[starts + k];
    }
    for (int k = done + 1; k < carries.length; k++) {
      long over = Math.max(0, child[starts + k] + line.times[model][k] - line.cycle);
      carries[k] = (int) Math.min(over, line.slack[k]);
      total += line.weight[k] * (over - carries[k]);
    }
    return total * BlockPrices.SCALE + rest.scaledBound(carries);
  }
}
