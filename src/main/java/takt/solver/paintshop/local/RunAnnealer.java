package takt.solver.paintshop.local;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.search.Cooling;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.DemandBalance;
import takt.spec.paintshop.Painting;

/**
 * Simulated annealing over runs of colour. Demands may fall short at a price, which rises for a due
 * while it is short and sinks back while it is met.
 */
final class RunAnnealer {
  private static final int STEPS_PER_MOVE = 12;
  private static final int STEPS_PER_GROUP = 5;

  /**
   * A move that paints more carriers than this is priced only now and then, since that takes long
   * and seldom pays.
   */
  private static final int SHORT_MOVE = 40;

  private static final int REPAIR_ODDS = 8;

  // Temperatures and prices are in units of what one more colour change costs.
  private static final double HOT = 0.4;
  private static final double COLD = 0.1;
  private static final double FIRST_PRICE = 0.3;
  private static final double LAST_PRICE = 0.5;
  private static final double MAX_URGENCY = 1e6;

  // How fast a short due's price grows, as a logarithm: over a whole cooling, and per batch at
  // least and at most.
  private static final double RISE = 60;
  private static final double LEAST_RISE = 0.01;
  private static final double MOST_RISE = 0.3;
  private static final double FALL_PER_RISE = 0.25;
  private static final int REPAIR_BATCHES = 500;

  /** From this progress on all prices rise, so that the search ends with every demand met. */
  private static final double CLOSING = 0.85;

  private static final double CLOSING_FACTOR = 30;

  /**
   * With fewer dues than this, all of them are often met at once, so the best state is looked for
   * after every move.
   */
  private static final int FEW_DUES = 500;

  private final ColoringState state;
  private final DemandBalance balance;
  private final RunMoves moves;
  private final SplittableRandom random;
  private final double[] urgency;
  private final int[] shortDues;
  private int shortCount;
  private @Nullable Painting best;
  private long bestCost = Long.MAX_VALUE;

  /** The start must keep the forbidden colour sequences, but may leave demands short. */
  public RunAnnealer(CarrierLine line, Painting start, SplittableRandom random) {
    this.random = random;
    state = new ColoringState(line, start, random);
    balance = state.balance();
    moves = new RunMoves(line, state, random);
    urgency = new double[line.plant.lots().dues()];
    shortDues = new int[urgency.length];
    Arrays.fill(urgency, 1);
  }

  /** The best colouring that met every demand, if any did. */
  public Optional<Painting> anneal(Cooling cooling) {
    remember();

    double progress = 0;
    for (long steps = 1; bestCost > 0 && cooling.spend(steps); progress = cooling.progress()) {
      double rise =
          Math.min(MOST_RISE, Math.max(LEAST_RISE, RISE * (cooling.progress() - progress)));
      double closing = Math.max(0, (cooling.progress() - CLOSING) / (1 - CLOSING));
      steps =
          batch(
              cooling.between(HOT, COLD),
              cooling.between(FIRST_PRICE, LAST_PRICE) * Math.pow(CLOSING_FACTOR, closing),
              rise,
              REPAIR_ODDS);
    }
    for (int batch = 0; batch < REPAIR_BATCHES && !balance.met() && !cooling.stopped(); batch++) {
      batch(COLD, LAST_PRICE * CLOSING_FACTOR, MOST_RISE, 2);
    }
    return Optional.ofNullable(best);
  }

  /** Makes a batch of moves, one in {@code repairOdds} aimed at a short due; returns the work. */
  private long batch(double temperature, double price, double rise, int repairOdds) {
    double unit = state.changePrice();
    long booked = state.groupsBooked();
    reprice(unit * price, rise);
    int count = 200 + urgency.length;
    for (int move = 0; move < count; move++) {
      boolean repairs = shortCount > 0 && random.nextInt(repairOdds) == 0;
      decide(
          repairs ? moves.repair(shortDues[random.nextInt(shortCount)]) : moves.draw(),
          Cooling.threshold(unit * temperature, random));
    }
    remember();
    return (long) count * STEPS_PER_MOVE + (state.groupsBooked() - booked) * STEPS_PER_GROUP;
  }

  /** The balance of the last state, which shows the dues that it misses. */
  public DemandBalance balance() {
    return balance;
  }

  private void decide(boolean drawn, double threshold) {
    if (drawn
        && (state.painted() <= SHORT_MOVE || random.nextInt(state.painted()) < SHORT_MOVE)
        && state.reloadWithin(threshold - state.costChange())) {
      state.keep();
      if (urgency.length < FEW_DUES) {
        remember();
      }
    } else {
      state.undo();
    }
  }

  private void remember() {
    if (balance.met() && state.cost() < bestCost) {
      bestCost = state.cost();
      best = state.painting();
    }
  }

  private void reprice(double base, double rise) {
    double up = Math.exp(rise);
    double down = Math.exp(-FALL_PER_RISE * rise);
    shortCount = 0;
    for (int due = 0; due < urgency.length; due++) {
      if (balance.missing(due) > 0) {
        shortDues[shortCount++] = due;
        urgency[due] = Math.min(MAX_URGENCY, urgency[due] * up);
      } else {
        urgency[due] = Math.max(1, urgency[due] * down);
      }
      balance.setPrice(due, base * urgency[due]);
    }
  }
}
