package takt.solver.paintshop.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import takt.search.Bits;
import takt.search.Cooling;
import takt.search.Draws;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.CarrierType;

/** Simulated annealing on the carriers, with moves that edit a range of rounds at once. */
final class CarrierAnnealer {
  private static final int BATCH = 1000;
  private static final int REPAIR_BATCHES = 50;

  // Temperatures and prices are in units of what one more carrier change costs.
  private static final double HOT = 0.6;
  private static final double COLD = 0.05;
  private static final double FIRST_FAULT = 2;
  private static final double LAST_FAULT = 50;
  private static final double FIRST_SHORTFALL = 0.1;
  private static final double LAST_SHORTFALL = 20;

  private final PlantData plant;
  private final CarrierState state;
  private final SplittableRandom random;
  private final int rounds;
  private final double marginPrice;

  // The range of the move under way.
  private int from;
  private int to;

  /**
   * The plant's demands must be for carriers.
   *
   * @param marginPrice how much spare carriers are worth beside carrier changes
   */
  CarrierAnnealer(PlantData plant, double marginPrice, SplittableRandom random) {
    this.marginPrice = marginPrice;
    this.plant = plant;
    this.random = random;
    rounds = plant.rounds();
    List<int[]> slots = slots();
    state =
        new CarrierState(
            plant,
            new CarrierMargins(plant),
            slots.stream().mapToInt(slot -> slot[0]).toArray(),
            slots.stream().mapToInt(slot -> slot[1]).toArray());
  }

  CarrierState state() {
    return state;
  }

  /**
   * Anneals the carriers before they have colours. The last state may break rules, or have too few
   * carriers.
   */
  void anneal(Cooling cooling) {
    double unit = state.changePrice();
    int repairs = 0;
    do {
      boolean closing = cooling.progress() > 0.9;
      unit = closing ? unit : state.changePrice();
      double strictness =
          closing ? LAST_SHORTFALL : cooling.between(FIRST_SHORTFALL, LAST_SHORTFALL);
      state.setPrices(
          new CarrierState.Prices(
              unit * cooling.between(FIRST_FAULT, LAST_FAULT) * (closing ? 20 : 1),
              unit * strictness,
              marginPrice),
          null);
      double temperature = unit * cooling.between(HOT, COLD);
      for (int move = 0; move < BATCH; move++) {
        tryMove(random.nextInt(rounds), temperature, false);
      }
    } while (cooling.spend(BATCH * stepsPerMove())
        || (!state.legal() && !cooling.stopped() && repairs++ < REPAIR_BATCHES));
  }

  /**
   * Makes moves for about this much work while the carriers have colours, whose shortages are then
   * part of the cost. The state must keep every rule, and so does each move that is kept.
   *
   * @param unit by round: the unit of the temperature
   * @param marginShare how much of its price the margin keeps
   */
  void moveUnder(
      SlotColors colors, double[] unit, double temperature, double marginShare, long steps) {
    double dearest = Math.max(state.changePrice(), Arrays.stream(unit).reduce(0, Math::max));
    state.setPrices(new CarrierState.Prices(0, dearest, marginShare * marginPrice), colors);
    for (long move = steps / stepsPerMove(); move >= 0; move--) {
      // Early rounds are drawn more often, since their changes cost and matter most.
      int round = random.nextInt(1 + random.nextInt(rounds));
      tryMove(round, unit[round] * temperature, true);
    }
  }

  private long stepsPerMove() {
    return 20L + rounds / 2;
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

  private void tryMove(int round, double temperature, boolean strict) {
    double threshold = Cooling.threshold(temperature, random);
    double change = draw(round);
    if ((change <= threshold || state.mayMend())
        && change + state.priceBlocks() <= threshold
        && (!strict || state.legal())) {
      state.keep();
    } else {
      state.undo();
    }
  }

  private double draw(int round) {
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
