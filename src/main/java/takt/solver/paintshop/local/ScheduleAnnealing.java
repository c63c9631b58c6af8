package takt.solver.paintshop.local;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.search.Cooling;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Painting;

/**
 * Simulated annealing over runs of colour, and in turns over the carriers where those are chosen.
 * The plant's demands must be for carriers, and they may fall short at a price.
 */
final class ScheduleAnnealing {
  private static final int STEPS_PER_MOVE = 12;
  private static final int STEPS_PER_GROUP = 3;
  private static final int STEPS_PER_POSITION = 2;

  /**
   * A move that paints more carriers than this is priced only now and then, since that takes long
   * and seldom pays.
   */
  private static final int SHORT_MOVE = 100;

  private static final int REPAIR_ODDS = 8;

  // Temperatures and prices are in units of what one more colour change costs near their round. A
  // fixed line starts from a better colouring, and so cooler.
  private static final double HOT = 0.45;
  private static final double FIXED_HOT = 0.26;
  private static final double COLD = 0.08;
  private static final double FIRST_PRICE = 0.1;
  private static final double LAST_PRICE = 0.25;

  // How fast a short due's price grows, as a logarithm: over a whole cooling, and per batch at
  // least and at most.
  private static final double RISE = 60;
  private static final double LEAST_RISE = 0.01;
  private static final double MOST_RISE = 0.3;
  private static final int REPAIR_BATCHES = 500;

  /** From this progress on all prices rise, so that the search ends with every demand met. */
  private static final double CLOSING = 0.85;

  private static final double CLOSING_FACTOR = 30;

  /** The carriers get a turn after this much work on the colours for each position of the line. */
  private static final int TURN = 20;

  /** The work on the carriers for each step of work on the colours. */
  private static final double CARRIER_SHARE = 0.3;

  /** The margin of carriers only stands in for the colours, so its price falls to this share. */
  private static final double LAST_MARGIN = 0.1;

  /**
   * With fewer dues than this, all of them are often met at once, so the best state is looked for
   * after every move.
   */
  private static final int FEW_DUES = 500;

  private final PlantData plant;
  private final @Nullable CarrierAnnealer carriers;
  private final SplittableRandom random;
  private final Shortages shortages;
  private ColoringState state;
  private RunMoves moves;

  /** By round: what one more colour change costs near it. */
  private double[] unit;

  private @Nullable Painting best;
  private long bestCost = Long.MAX_VALUE;

  /**
   * The start must keep the forbidden colour sequences, but may leave demands short.
   *
   * @param carriers the annealer whose state the line shows, and keeps the rules; null if the
   *     carriers are fixed
   */
  ScheduleAnnealing(
      CarrierLine line, int[] colors, @Nullable CarrierAnnealer carriers, SplittableRandom random) {
    this.carriers = carriers;
    this.random = random;
    plant = line.plant;
    shortages = new Shortages(plant);
    for (int at = 0; at < line.length; at++) {
      shortages.add(line.type[at], colors[at], line.round[at], 1);
    }
    state = new ColoringState(line, colors, shortages);
    moves = new RunMoves(state, shortages, random);
    unit = state.changePrices();
  }

  /** The best painting that met every demand, if any did. */
  Optional<Painting> anneal(Cooling cooling) {
    remember();
    double progress = 0;
    long sinceCarriers = 0;
    for (long steps = 1; bestCost > 0 && cooling.spend(steps); progress = cooling.progress()) {
      double rise =
          Math.min(MOST_RISE, Math.max(LEAST_RISE, RISE * (cooling.progress() - progress)));
      double closing = Math.max(0, (cooling.progress() - CLOSING) / (1 - CLOSING));
      double temperature = cooling.between(carriers == null ? FIXED_HOT : HOT, COLD);
      double price = cooling.between(FIRST_PRICE, LAST_PRICE) * Math.pow(CLOSING_FACTOR, closing);
      steps = recolor(temperature, price, rise, REPAIR_ODDS);
      sinceCarriers += steps;
      if (carriers != null && sinceCarriers > (long) TURN * state.line().length) {
        steps +=
            moveCarriers(
                carriers,
                temperature,
                cooling.between(1, LAST_MARGIN),
                (long) (CARRIER_SHARE * sinceCarriers));
        sinceCarriers = 0;
      }
    }
    for (int batch = 0; batch < REPAIR_BATCHES && !shortages.met() && !cooling.stopped(); batch++) {
      recolor(COLD, LAST_PRICE * CLOSING_FACTOR, MOST_RISE, 2);
    }
    return Optional.ofNullable(best);
  }

  /**
   * Makes a batch of moves on the colours, one in {@code repairOdds} aimed at a short due, and
   * returns the work. A round gets moves in proportion to the price of a change in it.
   */
  private long recolor(double temperature, double price, double rise, int repairOdds) {
    unit = state.changePrices();
    shortages.reprice(unit, price, rise);
    long booked = state.groupsBooked();
    int count = 200 + plant.lots().dues() + plant.rounds();
    double movesPerUnit = count / Arrays.stream(unit).sum();
    for (int round = 0; round < unit.length; round++) {
      for (int move = (int) (movesPerUnit * unit[round] + random.nextDouble()); move > 0; move--) {
        if (shortages.listed() > 0 && random.nextInt(repairOdds) == 0) {
          int due = shortages.listedDue(random.nextInt(shortages.listed()));
          decide(moves.repair(due), unit[plant.lots().round(due)] * temperature);
        } else {
          decide(moves.draw(round), unit[round] * temperature);
        }
      }
    }
    remember();
    return (long) count * STEPS_PER_MOVE + (state.groupsBooked() - booked) * STEPS_PER_GROUP;
  }

  private void decide(boolean drawn, double temperature) {
    if (drawn
        && (state.painted() <= SHORT_MOVE || random.nextInt(state.painted()) < SHORT_MOVE)
        && state.bookWithin(Cooling.threshold(temperature, random) - state.costChange())) {
      state.keep();
      if (plant.lots().dues() < FEW_DUES) {
        remember();
      }
    } else {
      state.undo();
    }
  }

  /** Gives the carriers a turn of about this much work, and returns the work. */
  private long moveCarriers(
      CarrierAnnealer annealer, double temperature, double margin, long steps) {
    SlotColors colors =
        new SlotColors(annealer.state(), state.line(), state.colors(), shortages, random);
    annealer.moveUnder(colors, unit, temperature, margin, steps);
    CarrierLine line = new CarrierLine(plant, annealer.state().carriers());
    state = new ColoringState(line, colors.colors(annealer.state(), line.length), shortages);
    moves = new RunMoves(state, shortages, random);
    return steps + (long) STEPS_PER_POSITION * line.length;
  }

  private void remember() {
    long cost = state.cost() + (carriers == null ? 0 : carriers.state().changeCost());
    if (cost < bestCost && shortages.met()) {
      bestCost = cost;
      best = state.painting();
    }
  }
}
