package takt.solver.paintshop.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import takt.search.Bits;
import takt.search.Cooling;
import takt.search.Draws;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.CarrierType;

/** Simulated annealing on the carriers alone, with moves that edit a range of rounds at once. */
final class CarrierAnnealer {
  private static final int BATCH = 1000;

  // Temperatures and prices are in units of what one more carrier change costs.
  private static final double HOT = 0.6;
  private static final double COLD = 0.05;
  private static final double FIRST_FAULT = 2;
  private static final double LAST_FAULT = 50;
  private static final double FIRST_SHORTFALL = 0.1;
  private static final double LAST_SHORTFALL = 20;
  private static final double MARGIN = 1.5;

  private final PlantData plant;
  private final CarrierState state;
  private final SplittableRandom random;
  private final int rounds;

  // The range of the move under way.
  private int from;
  private int to;

  public CarrierAnnealer(PlantData plant, CarrierTargets targets, SplittableRandom random) {
    this.plant = plant;
    this.random = random;
    rounds = plant.rounds();
    List<int[]> slots = slots();
    state =
        new CarrierState(
            plant,
            targets,
            slots.stream().mapToInt(slot -> slot[0]).toArray(),
            slots.stream().mapToInt(slot -> slot[1]).toArray());
  }

  /**
   * The types of every round, if a state that breaks no rule was found. It may fall short of the
   * targets.
   *
   * @param spareWeight how much spare carriers are worth beside carrier changes
   */
  public Optional<int[][]> anneal(Cooling cooling, double spareWeight) {
    int[][] best = null;
    double bestCost = Double.POSITIVE_INFINITY;
    double unit = state.changePrice();

    do {
      boolean closing = cooling.progress() > 0.9;
      unit = closing ? unit : state.changePrice();
      double strictness =
          closing ? LAST_SHORTFALL : cooling.between(FIRST_SHORTFALL, LAST_SHORTFALL);
      state.setPrices(
          new CarrierState.Prices(
              unit * cooling.between(FIRST_FAULT, LAST_FAULT) * (closing ? 20 : 1),
              unit * strictness,
              spareWeight,
              MARGIN));
      double temperature = unit * cooling.between(HOT, COLD);
      for (int move = 0; move < BATCH; move++) {
        tryMove(Cooling.threshold(temperature, random));
      }
      if (state.legal() && (best == null || (closing && state.cost() < bestCost))) {
        best = state.carriers();
        bestCost = closing ? state.cost() : bestCost;
      }

    } while (cooling.spend(BATCH * (20L + rounds / 2)));
    return Optional.ofNullable(best);
  }

  /**
   * The first row of slots, as pairs of a type and its count in the history. It holds the history's
   * blocks, some of them cut in two, with empty slots between them.
   */
  private List<int[]> slots() {
    int[] history = plant.conveyor().history();
    List<int[]> slots = new ArrayList<>();
    for (int at = 0; at < history.length; at++) {
      if (at == 0 || history[at] != history[at - 1] || random.nextInt(history.length) == 0) {
        slots.add(new int[] {0, 0});
        slots.add(new int[] {history[at], 0});
      }
      slots.get(slots.size() - 1)[1]++;
    }
    int longest = plant.conveyor().types().stream().mapToInt(CarrierType::maxBlock).min().orElse(1);
    for (int more = 2 * plant.types() + 2 * plant.conveyor().maxCarriers() / longest;
        more > 0;
        more--) {
      slots.add(random.nextInt(slots.size() + 1), new int[] {0, 0});
    }
    slots.add(new int[] {0, 0});
    return slots;
  }

  private void tryMove(double threshold) {
    double change = draw();
    if ((change <= threshold || state.mayMend()) && change + state.priceBlocks() <= threshold) {
      state.keep();
    } else {
      state.undo();
    }
  }

  private double draw() {
    int round = random.nextInt(rounds);
    int kind = random.nextInt(100);
    if (kind < 10) {
      return openBlock(round);
    }
    int slot = occupiedSlot(round);
    if (kind < 45) {
      double change = retime(slot, round);
      return kind < 35 ? change : change + retime(occupiedSlot(round), round);
    }
    chooseRange(slot, round);
    if (kind < 52) {
      int carriers = state.count(slot, round);
      return state.edit(slot, from, to, 0, false)
          + (kind < 49 ? 0 : state.edit(occupiedSlot(round), from, to, carriers, true));
    }
    int amount =
        (random.nextBoolean() ? 1 : -1) * (random.nextInt(4) == 0 ? 2 + random.nextInt(2) : 1);
    return state.edit(slot, from, to, amount, true)
        + (kind < 80 ? 0 : state.edit(occupiedSlot(round), from, to, -amount, true));
  }

  /** Starts a block in any slot, perhaps at another's expense; an unused slot takes any type. */
  private double openBlock(int round) {
    int slot = random.nextInt(state.slots());
    int anchor = round;
    if (state.unused(slot)) {
      state.retype(slot, random.nextInt(plant.types()));
      int shortfall = state.firstShortfall(state.typeOf(slot));
      anchor = shortfall < 0 ? round : random.nextInt(shortfall + 1);
    }
    chooseRange(slot, anchor);
    int carriers =
        random.nextInt(4) == 0
            ? Draws.extent(plant.conveyor().maxCarriers(), random)
            : plant.conveyor().type(state.typeOf(slot)).minBlock();
    return state.edit(slot, from, to, carriers, false)
        + (random.nextBoolean() ? 0 : state.edit(occupiedSlot(anchor), from, to, -carriers, true));
  }

  /** Moves a slot's next change, or one carrier of it, to an earlier or a later round. */
  private double retime(int slot, int round) {
    int change = random.nextBoolean() ? nextChange(slot, round) : lastChange(slot, round);
    if (change == rounds) {
      return 0;
    }
    int before = state.count(slot, change - 1);
    int after = state.count(slot, change);
    boolean whole = before == 0 || after == 0 || random.nextInt(4) == 0;
    if (change > 0 && random.nextBoolean()) {
      return state.edit(
          slot,
          change - Draws.extent(change, random),
          change,
          whole ? after : Integer.signum(after - before),
          !whole);
    }
    return state.edit(
        slot,
        change,
        change + Draws.extent(rounds - change, random),
        whole ? before : Integer.signum(before - after),
        !whole);
  }

  /** A range around a round; its ends tend to be where the slot changes anyway. */
  private void chooseRange(int slot, int round) {
    int choice = random.nextInt(16);
    from =
        (choice & 3) == 0 ? round + 1 - Draws.extent(round + 1, random) : lastChange(slot, round);
    from =
        (choice & 3) == 1 && from > 0 ? lastChange(slot, from - Draws.extent(from, random)) : from;
    to =
        choice >> 2 == 0
            ? round + Draws.extent(rounds - round, random)
            : nextChange(slot, round + 1);
    to =
        choice >> 2 == 1 && to < rounds
            ? nextChange(slot, to + Draws.extent(rounds - to, random))
            : to;
  }

  private int nextChange(int slot, int round) {
    int change = round;
    while (change < rounds && state.count(slot, change) == state.count(slot, change - 1)) {
      change++;
    }
    return change;
  }

  private int lastChange(int slot, int round) {
    int change = round;
    while (change > 0 && state.count(slot, change) == state.count(slot, change - 1)) {
      change--;
    }
    return change;
  }

  private int occupiedSlot(int round) {
    int slot = random.nextInt(state.slots());
    int next = Bits.next(state.occupied(round), slot);
    return next >= 0 ? next : Math.max(slot % 2, Bits.next(state.occupied(round), 0));
  }
}
