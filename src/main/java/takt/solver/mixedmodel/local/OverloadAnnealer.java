package takt.solver.mixedmodel.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import takt.search.Cooling;
import takt.search.Draws;
import takt.search.IntLog;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.sequence.local.Move;
import takt.solver.sequence.local.SequenceState;

/**
 * Anneals an order together with a lead per cell: how far the cell may hold up the next station
 * before it is stopped. Any leads give a schedule, so the cost is never below the order's overload.
 * A move is simulated only until the carries rejoin the old ones.
 */
public final class OverloadAnnealer {
  private static final Move[] KINDS = Move.values();
  private static final int LEAD_PERCENT = 30;
  private static final int BATCH = 256;
  private static final int LONGEST_SHIFT = 24;

  private final PacedLine line;
  private final SplittableRandom random;
  private final int width;
  private final int[] order;
  private final SequenceState sequence;
  private final int[] feeders;

  /** The first station of each part of the line that no other part feeds, and the end. */
  private final int[] sections;

  private final int[] leads;

  /** A row per position, after one for the empty line. */
  private final int[] carries;

  private final int[] trialCarries;

  /** The overload of each position in each section, at the section's first station. */
  private final long[] losses;

  private final long[] trialLosses;
  private final IntLog simulated = new IntLog();
  private long cost;
  private long trialChange;
  private long bestCost;
  private int[] best;

  public OverloadAnnealer(PacedLine line, int[] start, SplittableRandom random) {
    this.line = line;
    this.random = random;
    width = line.stations;
    order = start.clone();
    sequence = new SequenceState(line.mix, order);
    feeders = IntStream.range(0, width).filter(k -> line.feeds[k]).toArray();
    sections = IntStream.rangeClosed(0, width).filter(k -> !line.isFed(k)).toArray();
    leads = new int[order.length * width];
    Arrays.setAll(leads, cell -> line.slack[cell % width]);
    carries = new int[(order.length + 1) * width + 1];
    trialCarries = new int[carries.length];
    losses = new long[leads.length];
    trialLosses = new long[leads.length];
    simulate(0, order.length - 1, false);
    commit();
    bestCost = cost;
    best = order.clone();
  }

  /** Cools from the first temperature to the last, or until the cost meets the floor. */
  public int[] anneal(double first, double last, Cooling cooling, LongSupplier floor) {
    while (order.length > 1 && bestCost > floor.getAsLong() && cooling.spend(BATCH)) {
      double temperature = cooling.between(first, last);
      for (int step = 0; step < BATCH; step++) {
        double threshold = Cooling.threshold(temperature, random);
        if (feeders.length > 0 && random.nextInt(100) < LEAD_PERCENT) {
          changeLead(threshold);
        } else {
          changeOrder(threshold);
        }
        if (cost < bestCost) {
          bestCost = cost;
          best = order.clone();
        }
      }
    }
    return best;
  }

  private void changeOrder(double threshold) {
    int draw = random.nextInt(8);
    Move kind = draw < 5 ? Move.SWAP : KINDS[draw - 4];
    int reach = kind == Move.SWAP && !line.mix.hasQuota() ? order.length : LONGEST_SHIFT;
    int distance = Draws.extent(Math.min(reach, order.length - 1), random);
    int from = random.nextInt(order.length - distance);
    int to = from + distance;
    if ((kind == Move.SWAP && order[from] == order[to]) || !sequence.attempt(kind, from, to)) {
      return;
    }
    kind.apply(leads, width, from, to);
    simulate(from, to, kind == Move.SWAP);
    if (trialChange <= threshold) {
      sequence.keep(from, to);
      commit();
    } else {
      sequence.undo(kind, from, to);
      kind.inverse().apply(leads, width, from, to);
    }
  }

  private void changeLead(double threshold) {
    int position = random.nextInt(order.length);
    int station = feeders[random.nextInt(feeders.length)];
    int cell = position * width + station;
    int old = leads[cell];
    int used = Math.max(0, carries[cell + width] - carries[cell + 1]);
    int change = Draws.extent(line.slack[station], random);
    leads[cell] =
        random.nextBoolean()
            ? Math.max(0, used - change)
            : Math.min(line.slack[station], old + change);
    if (leads[cell] != old) {
      simulate(position, position, false);
      if (trialChange <= threshold) {
        commit();
      } else {
        leads[cell] = old;
      }
    }
  }

  /** If {@code endsOnly}, nothing between the two positions has changed. */
  private void simulate(int from, int to, boolean endsOnly) {
    simulated.clear();
    trialChange = 0;
    for (int section = 0; section + 1 < sections.length; section++) {
      int reached = follow(section, from, endsOnly ? from : to, to);
      if (reached <= to) {
        follow(section, to, to, to);
      }
    }
  }

  /**
   * Simulates past {@code changed} until the carries rejoin; returns the first position not run.
   */
  private int follow(int section, int from, int changed, int alsoChanged) {
    int first = sections[section];
    int end = sections[section + 1];
    int position = from;
    int[] before = carries;
    boolean differs = true;
    while (position < order.length && (differs || position <= changed || position == alsoChanged)) {
      differs = runUnit(position++, first, end, before);
      before = trialCarries;
    }
    simulated.add(first, end);
    simulated.add(from, position);
    return position;
  }

  /** Returns whether any carry differs from the current one. */
  private boolean runUnit(int position, int first, int end, int[] before) {
    int[] times = line.times[order[position]];
    int row = position * width;
    int carry = 0;
    int difference = 0;
    long loss = 0;
    for (int k = first; k < end; k++) {
      int late = Math.max(before[row + k], carry) - line.cycle;
      int over = Math.max(0, late + times[k]);
      int allowed = Math.max(late, before[row + k + 1] + leads[row + k]);
      carry = Math.min(Math.min(over, line.slack[k]), allowed);
      loss += (long) line.weight[k] * (over - carry);
      trialCarries[row + width + k] = carry;
      difference |= carry ^ carries[row + width + k];
    }
    trialLosses[row + first] = loss;
    trialChange += loss - losses[row + first];
    return difference != 0;
  }

  private void commit() {
    cost += trialChange;
    for (int at = 0; at < simulated.size(); at += 4) {
      int first = simulated.get(at);
      for (int position = simulated.get(at + 2); position < simulated.get(at + 3); position++) {
        int row = position * width;
        losses[row + first] = trialLosses[row + first];
        for (int k = first; k < simulated.get(at + 1); k++) {
          carries[row + width + k] = trialCarries[row + width + k];
        }
      }
    }
  }
}
