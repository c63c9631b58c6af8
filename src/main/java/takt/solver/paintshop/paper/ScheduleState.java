package takt.solver.paintshop.paper;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.stream.IntStream;
import takt.solver.paintshop.data.Blocks;
import takt.solver.paintshop.data.DemandBalance;
import takt.solver.paintshop.data.EditDistance;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Conveyor;
import takt.spec.paintshop.Painting;

/**
 * A whole schedule under the papers' local search. It may break any rule, and keeps its cost and
 * its faults up to date.
 */
final class ScheduleState {

  /**
   * A round, with what it costs and breaks after the line before it.
   *
   * @param openType the type of the block in which it ends
   * @param tail the last colours of the line up to its end
   */
  private record Round(
      int[] loads,
      int[] colors,
      int[] types,
      int changes,
      long colorCost,
      int faults,
      int openType,
      int openLength,
      int[] tail) {
    long cost() {
      return (long) changes * changes + colorCost * colorCost;
    }
  }

  private final PlantData plant;
  private final Conveyor conveyor;
  private final ColorRules colorRules;
  private final EditDistance distance;
  private final DemandBalance balance;

  /** Entry 0 is the history, and the rounds follow it. */
  private final Round[] rounds;

  private final Deque<Map.Entry<Integer, Round>> replaced = new ArrayDeque<>();
  private final Deque<int[][]> splices = new ArrayDeque<>();
  private long cost;
  private long ruleFaults;
  private double missingLoads;

  ScheduleState(PlantData plant, Painting start) {
    this.plant = plant;
    conveyor = plant.conveyor();
    colorRules = plant.colorRules();
    distance = new EditDistance(plant.types());
    balance = new DemandBalance(plant);
    missingLoads = IntStream.range(0, plant.lots().dues()).mapToDouble(balance::missingLoads).sum();
    rounds = new Round[plant.rounds() + 1];
    rounds[0] =
        new Round(
            new int[0],
            new int[0],
            conveyor.history(),
            0,
            0,
            0,
            Blocks.lastType(conveyor.history()),
            Blocks.lastLength(conveyor.history()),
            tail(new int[0], plant.stated().historyColors()));
    for (int round = 0; round < plant.rounds(); round++) {
      rounds[round + 1] =
          assess(
              round,
              start.configurations()[round],
              start.colors()[round],
              plant.configurations().typesOf(start.configurations()[round]),
              true);
      cost += rounds[round + 1].cost();
      ruleFaults += rounds[round + 1].faults;
      book(round, loads(round), colors(round), 1);
    }
  }

  int[] loads(int round) {
    return rounds[round + 1].loads;
  }

  int[] colors(int round) {
    return rounds[round + 1].colors;
  }

  boolean breaksRule(int round) {
    return rounds[round + 1].faults > 0;
  }

  DemandBalance balance() {
    return balance;
  }

  long cost() {
    return cost;
  }

  /** The broken rules, and the carrier loads that are missing at each due. */
  double faults() {
    return ruleFaults + (balance.met() ? 0 : missingLoads);
  }

  boolean valid() {
    return ruleFaults == 0 && balance.met();
  }

  Painting painting() {
    return new Painting(
        IntStream.range(0, plant.rounds()).mapToObj(this::loads).toArray(int[][]::new),
        IntStream.range(0, plant.rounds()).mapToObj(this::colors).toArray(int[][]::new));
  }

  /** Puts some carriers in place of those from {@code from} up to {@code to}. */
  void splice(int round, int from, int to, int[] loads, int[] colors) {
    int[][] splice = {
      {round},
      Arrays.copyOfRange(loads(round), from, to),
      Arrays.copyOfRange(colors(round), from, to),
      loads,
      colors
    };
    splices.push(splice);
    book(round, splice[1], splice[2], -1);
    book(round, loads, colors, 1);
    int[] newLoads = spliced(loads(round), from, to, loads);
    int[] types = plant.configurations().typesOf(newLoads);
    boolean retyped = !Arrays.equals(types, rounds[round + 1].types);
    boolean differs =
        replace(
            round,
            assess(round, newLoads, spliced(colors(round), from, to, colors), types, retyped));
    for (int next = round + 1;
        next < plant.rounds() && (differs || (retyped && next == round + 1));
        next++) {
      differs =
          replace(
              next,
              assess(
                  next,
                  loads(next),
                  colors(next),
                  rounds[next + 1].types,
                  retyped && next == round + 1));
    }
  }

  void keep() {
    replaced.clear();
    splices.clear();
  }

  void undo() {
    replaced.forEach(entry -> put(entry.getKey(), entry.getValue()));
    for (int[][] splice : splices) {
      book(splice[0][0], splice[3], splice[4], -1);
      book(splice[0][0], splice[1], splice[2], 1);
    }
    keep();
  }

  /**
   * Replaces a round, and returns whether it now ends in another block or other colours, so that
   * the next round must be assessed again.
   */
  private boolean replace(int round, Round next) {
    Round old = rounds[round + 1];
    replaced.push(Map.entry(round, old));
    put(round, next);
    return old.openType != next.openType
        || old.openLength != next.openLength
        || !Arrays.equals(old.tail, next.tail);
  }

  private void put(int round, Round next) {
    cost += next.cost() - rounds[round + 1].cost();
    ruleFaults += next.faults - rounds[round + 1].faults;
    rounds[round + 1] = next;
  }

  private void book(int round, int[] loads, int[] colors, int sign) {
    for (int place = 0; place < loads.length; place++) {
      missingLoads += balance.add(loads[place], colors[place], round, sign);
    }
  }

  private Round assess(int round, int[] loads, int[] colors, int[] types, boolean retyped) {
    Round before = rounds[round];
    int faults =
        Math.max(
                0,
                Math.max(
                    conveyor.minCarriers() - types.length, types.length - conveyor.maxCarriers()))
            + gapFaults(before.tail, colors);
    int[] count = new int[plant.types()];
    int type = before.openType;
    int length = before.openLength;
    for (int next : types) {
      if (next != type) {
        faults += Blocks.faultsAtChange(conveyor, type, length, next);
        type = next;
        length = 0;
      }
      faults +=
          (++length > conveyor.type(type).maxBlock() ? 1 : 0)
              + (++count[type] > plant.most(type, round) ? 1 : 0);
    }
    faults += round == plant.rounds() - 1 ? Blocks.faultsAtChange(conveyor, type, length, -1) : 0;
    long colorCost =
        plant
            .colorCosts()
            .costOf(
                before.tail.length == 0 ? ColorRules.NONE : before.tail[before.tail.length - 1],
                colors);
    return new Round(
        loads,
        colors,
        types,
        retyped ? distance.between(before.types, types) : rounds[round + 1].changes,
        colorCost,
        faults,
        type,
        length,
        tail(before.tail, colors));
  }

  /** The sum over the runs of the carriers by which each starts too soon. */
  private int gapFaults(int[] tail, int[] colors) {
    int faults = 0;
    for (int place = 0; place < colors.length && colorRules.longestGap() > 0; place++) {
      int early = 0;
      for (int back = 1;
          (place == 0 || colors[place] != colors[place - 1])
              && back <= Math.min(colorRules.longestGap(), place + tail.length);
          back++) {
        early =
            Math.max(
                early,
                colorRules.gap(
                        back <= place ? colors[place - back] : tail[tail.length + place - back],
                        colors[place])
                    - back
                    + 1);
      }
      faults += early;
    }
    return faults;
  }

  /** The last colours of the line, as far back as any rule looks. */
  private int[] tail(int[] before, int[] colors) {
    int length = Math.max(1, colorRules.longestGap());
    int[] line =
        colors.length >= length ? colors : spliced(before, before.length, before.length, colors);
    return Arrays.copyOfRange(line, Math.max(0, line.length - length), line.length);
  }

  private static int[] spliced(int[] values, int from, int to, int[] inserted) {
    int[] result = Arrays.copyOf(values, values.length - (to - from) + inserted.length);
    System.arraycopy(inserted, 0, result, from, inserted.length);
    System.arraycopy(values, to, result, from + inserted.length, values.length - to);
    return result;
  }
}
