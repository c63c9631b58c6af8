package takt.solver.paintshop.paper;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import takt.search.Draws;
import takt.solver.paintshop.data.PlantData;

/**
 * The papers' moves: insert, remove or swap a carrier or a run of them. While the schedule is
 * invalid, half the moves aim at a broken rule or a missed demand.
 */
final class ScheduleMoves {
  private static final int LONGEST_RUN = 8;
  private static final int TRIES = 20;

  private final PlantData plant;
  private final SplittableRandom random;

  ScheduleMoves(PlantData plant, SplittableRandom random) {
    this.plant = plant;
    this.random = random;
  }

  void make(ScheduleState state) {
    boolean aimed = !state.valid() && random.nextBoolean();
    int length = Draws.extent(LONGEST_RUN, random);
    int due =
        aimed && !state.balance().met() && random.nextBoolean()
            ? firstFrom(plant.lots().dues(), each -> state.balance().missing(each) > 0)
            : -1;
    if (due >= 0) {
      int[] loads = plant.configurations().carrying(plant.lots().material(due));
      insert(
          state,
          plant.lots().round(due) + 1 - Draws.extent(plant.lots().round(due) + 1, random),
          length,
          loads[random.nextInt(loads.length)],
          plant.lots().color(due));
      return;
    }
    int round = firstFrom(plant.rounds(), each -> !aimed || state.breaksRule(each));
    int size = state.loads(round).length;
    int kind = size == 0 ? 0 : random.nextInt(4);
    int from = random.nextInt(Math.max(1, size - length + 1));
    if (kind == 0) {
      boolean copies = size > 0 && random.nextInt(4) > 0;
      insert(
          state,
          round,
          length,
          copies ? state.loads(round)[from] : random.nextInt(plant.configurations().size()),
          copies ? -1 : random.nextInt(plant.colors()));
    } else if (kind == 1) {
      state.splice(round, from, Math.min(size, from + length), new int[0], new int[0]);
    } else if (kind == 2) {
      swap(state, round, from, Math.min(length, size));
    } else {
      recolor(state, round, from, Math.min(length, size));
    }
  }

  /**
   * Inserts carriers next to, or in place of, others of the same type if the round has some. A
   * colour of -1 stands for that of the neighbour.
   */
  private void insert(ScheduleState state, int round, int length, int load, int color) {
    int[] loads = state.loads(round);
    int at = place(state, round, plant.configurations().typeOf(load), color);
    int replaces = random.nextBoolean() ? 0 : Math.min(length, loads.length - at);
    state.splice(
        round,
        at,
        at + replaces,
        repeated(load, length),
        repeated(color >= 0 ? color : state.colors(round)[Math.min(at, loads.length - 1)], length));
  }

  /** A removal and an insertion in one, in the colour of a neighbour. */
  private void recolor(ScheduleState state, int round, int from, int length) {
    int[] colors = state.colors(round);
    int neighbour =
        random.nextBoolean() ? Math.max(0, from - 1) : Math.min(colors.length - 1, from + length);
    state.splice(
        round,
        from,
        from + length,
        Arrays.copyOfRange(state.loads(round), from, from + length),
        repeated(colors[neighbour], length));
  }

  private void swap(ScheduleState state, int round, int from, int length) {
    int away = Draws.extent(plant.rounds(), random) - 1;
    int other =
        Math.max(0, Math.min(plant.rounds() - 1, round + (random.nextBoolean() ? away : -away)));
    int at =
        Math.min(
            state.loads(other).length - length,
            random.nextBoolean()
                ? from
                : place(state, other, plant.configurations().typeOf(state.loads(round)[from]), -1));
    if (at >= 0 && (other != round || Math.abs(at - from) >= length)) {
      int[] loads = Arrays.copyOfRange(state.loads(round), from, from + length);
      int[] colors = Arrays.copyOfRange(state.colors(round), from, from + length);
      state.splice(
          round,
          from,
          from + length,
          Arrays.copyOfRange(state.loads(other), at, at + length),
          Arrays.copyOfRange(state.colors(other), at, at + length));
      state.splice(other, at, at + length, loads, colors);
    }
  }

  private int place(ScheduleState state, int round, int type, int color) {
    int[] loads = state.loads(round);
    if (loads.length == 0 || random.nextInt(TRIES) == 0) {
      return random.nextInt(loads.length + 1);
    }
    int at =
        firstFrom(
            loads.length,
            place ->
                plant.configurations().typeOf(loads[place]) == type
                    && state.colors(round)[place] == color);
    return plant.configurations().typeOf(loads[at]) == type
        ? at
        : Math.min(
            loads.length,
            firstFrom(loads.length, place -> plant.configurations().typeOf(loads[place]) == type)
                + Draws.extent(LONGEST_RUN, random)
                - 1);
  }

  /** The first number that passes, going round from a random one; that one if none does. */
  private int firstFrom(int count, IntPredicate test) {
    int start = random.nextInt(count);
    for (int step = 0; step < count; step++) {
      int candidate = start + step < count ? start + step : start + step - count;
      if (test.test(candidate)) {
        return candidate;
      }
    }
    return start;
  }

  private static int[] repeated(int value, int count) {
    int[] values = new int[count];
    Arrays.fill(values, value);
    return values;
  }
}
