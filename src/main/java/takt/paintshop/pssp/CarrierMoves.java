package takt.paintshop.pssp;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import takt.paintshop.Plant;
import takt.search.Draws;

/**
 * The papers' moves: insert, remove or swap a carrier or a run of them. While rules are broken,
 * half the moves aim there.
 */
final class CarrierMoves {
  private static final int LONGEST_RUN = 8;
  private static final int TRIES = 20;

  private final Plant plant;
  private final SplittableRandom random;

  CarrierMoves(Plant plant, SplittableRandom random) {
    this.plant = plant;
    this.random = random;
  }

  void make(Sketch sketch) {
    boolean aimed = !sketch.valid() && random.nextBoolean();
    int length = Draws.extent(LONGEST_RUN, random);
    int due =
        aimed && !sketch.stock().met() && random.nextBoolean()
            ? firstFrom(plant.lots().dues(), each -> sketch.stock().missing(each) > 0)
            : -1;
    if (due >= 0) {
      int[] loads = plant.loads().carrying(plant.lots().material(due));
      insert(
          sketch,
          plant.lots().round(due) + 1 - Draws.extent(plant.lots().round(due) + 1, random),
          length,
          loads[random.nextInt(loads.length)],
          plant.lots().color(due));
      return;
    }
    int round = firstFrom(plant.rounds(), each -> !aimed || sketch.breaksRule(each));
    int size = sketch.loads(round).length;
    int kind = size == 0 ? 0 : random.nextInt(4);
    int from = random.nextInt(Math.max(1, size - length + 1));
    if (kind == 0) {
      boolean copies = size > 0 && random.nextInt(4) > 0;
      insert(
          sketch,
          round,
          length,
          copies ? sketch.loads(round)[from] : random.nextInt(plant.loads().size()),
          copies ? -1 : random.nextInt(plant.colors()));
    } else if (kind == 1) {
      sketch.splice(round, from, Math.min(size, from + length), new int[0], new int[0]);
    } else if (kind == 2) {
      swap(sketch, round, from, Math.min(length, size));
    } else {
      recolor(sketch, round, from, Math.min(length, size));
    }
  }

  /**
   * Next to, or in place of, carriers of the same type where a few tries find some; colour -1 is
   * the neighbour's.
   */
  private void insert(Sketch sketch, int round, int length, int load, int color) {
    int[] loads = sketch.loads(round);
    int at = place(sketch, round, plant.loads().typeOf(load), color);
    int replaces = random.nextBoolean() ? 0 : Math.min(length, loads.length - at);
    sketch.splice(
        round,
        at,
        at + replaces,
        repeated(load, length),
        repeated(
            color >= 0 ? color : sketch.colors(round)[Math.min(at, loads.length - 1)], length));
  }

  /** A removal and an insertion in one, in the colour of a neighbour. */
  private void recolor(Sketch sketch, int round, int from, int length) {
    int[] colors = sketch.colors(round);
    int neighbour =
        random.nextBoolean() ? Math.max(0, from - 1) : Math.min(colors.length - 1, from + length);
    sketch.splice(
        round,
        from,
        from + length,
        Arrays.copyOfRange(sketch.loads(round), from, from + length),
        repeated(colors[neighbour], length));
  }

  private void swap(Sketch sketch, int round, int from, int length) {
    int away = Draws.extent(plant.rounds(), random) - 1;
    int other =
        Math.max(0, Math.min(plant.rounds() - 1, round + (random.nextBoolean() ? away : -away)));
    int at =
        Math.min(
            sketch.loads(other).length - length,
            random.nextBoolean()
                ? from
                : place(sketch, other, plant.loads().typeOf(sketch.loads(round)[from]), -1));
    if (at >= 0 && (other != round || Math.abs(at - from) >= length)) {
      int[] loads = Arrays.copyOfRange(sketch.loads(round), from, from + length);
      int[] colors = Arrays.copyOfRange(sketch.colors(round), from, from + length);
      sketch.splice(
          round,
          from,
          from + length,
          Arrays.copyOfRange(sketch.loads(other), at, at + length),
          Arrays.copyOfRange(sketch.colors(other), at, at + length));
      sketch.splice(other, at, at + length, loads, colors);
    }
  }

  private int place(Sketch sketch, int round, int type, int color) {
    int[] loads = sketch.loads(round);
    if (loads.length == 0 || random.nextInt(TRIES) == 0) {
      return random.nextInt(loads.length + 1);
    }
    int at =
        firstFrom(
            loads.length,
            place ->
                plant.loads().typeOf(loads[place]) == type && sketch.colors(round)[place] == color);
    return plant.loads().typeOf(loads[at]) == type
        ? at
        : Math.min(
            loads.length,
            firstFrom(loads.length, place -> plant.loads().typeOf(loads[place]) == type)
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
