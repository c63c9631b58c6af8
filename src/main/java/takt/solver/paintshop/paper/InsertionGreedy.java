package takt.solver.paintshop.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.core.Parameter;
import takt.core.Stop;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.DemandBalance;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.CarrierNeeds;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Lots;
import takt.spec.paintshop.Painting;

/**
 * Algorithm 1 of Winter and Musliu (2021): of the first few open demands, serve the one, and on the
 * carrier, that costs least. A partial colouring costs what it would if each blank carrier took the
 * colour before it. With fixed carriers no step is taken that leaves an earlier demand too few.
 */
public final class InsertionGreedy {
  public static final Parameter<Integer> LOOK_AHEAD =
      Parameter.integer(
          "lookAhead", 20, 1, 1_000_000, "the open demands that each greedy step tries");

  /** The colour of a carrier that has none yet. */
  public static final int BLANK = -1;

  private static final double FORBIDDEN_COST = 1e15;

  private final CarrierLine line;
  private final PlantData plant;
  private final ColorRules colorRules;
  private final int[] colorAt;
  private final int[] configuration;
  private final DemandBalance balance;
  private final BitSet colored = new BitSet();

  /** By type: the ranks of its blank carriers. */
  private final BitSet[] blanks;

  /** By type and round: the carriers up to it that its demands leave over; for fixed carriers. */
  private final long[][] spare;

  private final long[] roundCost;
  private double bestCost;
  private int bestDue;
  private int bestPosition;

  private InsertionGreedy(CarrierLine line, Painting partial) {
    this.line = line;
    plant = line.plant;
    colorRules = plant.colorRules();
    colorAt = new int[line.length];
    configuration = Paintings.flat(partial.configurations());
    balance = new DemandBalance(plant);
    roundCost = new long[line.rounds()];
    blanks =
        Arrays.stream(line.positions)
            .map(
                positions ->
                    IntStream.range(0, positions.length)
                        .collect(BitSet::new, BitSet::set, BitSet::or))
            .toArray(BitSet[]::new);
    spare = CarrierNeeds.byType(plant.stated());
    for (int type = 0; type < spare.length; type++) {
      for (int round = 0; round < line.rounds(); round++) {
        spare[type][round] =
            plant.fixed() ? line.before[type][round + 1] - spare[type][round] : Long.MAX_VALUE;
      }
    }
    int[] given = Paintings.flat(partial.colors());
    Arrays.fill(colorAt, BLANK);
    IntStream.range(0, line.length)
        .filter(at -> given[at] != BLANK)
        .forEach(at -> paint(at, configuration[at], given[at]));
  }

  /** Colours blank carriers for as long as that serves a demand; the others stay blank. */
  public static Painting serveDemands(PlantData plant, Painting partial, int lookAhead, Stop stop) {
    InsertionGreedy greedy =
        new InsertionGreedy(new CarrierLine(plant, Paintings.types(plant, partial)), partial);
    greedy.serve(lookAhead, stop);
    return greedy.line.painting(greedy.configuration, greedy.colorAt);
  }

  /** Gives each blank carrier the colour before it, or at the start the first one used. */
  public static Painting fillBlanks(PlantData plant, Painting partial) {
    int[][] colors = Arrays.stream(partial.colors()).map(int[]::clone).toArray(int[][]::new);
    int last =
        plant.lastHistoryColor() != ColorRules.NONE
            ? plant.lastHistoryColor()
            : Arrays.stream(colors)
                .flatMapToInt(Arrays::stream)
                .filter(color -> color != BLANK)
                .findFirst()
                .orElse(0);
    for (int[] round : colors) {
      for (int place = 0; place < round.length; place++) {
        last = round[place] == BLANK ? last : round[place];
        round[place] = last;
      }
    }
    return new Painting(partial.configurations(), colors);
  }

  /** Carriers of these types, all blank. */
  public static Painting blank(PlantData plant, int[][] types) {
    return new Painting(
        Arrays.stream(types)
            .map(
                round ->
                    Arrays.stream(round)
                        .map(type -> plant.configurations().ofType(type)[0])
                        .toArray())
            .toArray(int[][]::new),
        Arrays.stream(types)
            .map(round -> Arrays.stream(round).map(type -> BLANK).toArray())
            .toArray(int[][]::new));
  }

  /** Once stopped it looks at one demand only, which is quick and still serves them all. */
  private void serve(int lookAhead, Stop stop) {
    Lots lots = plant.lots();
    long[] wanted = new long[plant.colors()];
    plant.stated().demandsByDue().forEach(demand -> wanted[demand.color()] += demand.quantity());
    List<Integer> open =
        IntStream.range(0, lots.dues())
            .boxed()
            .sorted(
                Comparator.comparingInt(lots::round)
                    .thenComparingLong(due -> wanted[lots.color(due)])
                    .reversed())
            .collect(Collectors.toCollection(ArrayList::new));
    while (!open.isEmpty()) {
      bestCost = Double.POSITIVE_INFINITY;
      int tries = stop.requested() ? 1 : lookAhead;
      for (int index = open.size() - 1; index >= 0 && tries > 0 && bestCost > 0; index--) {
        int due = open.get(index);
        if (balance.missing(due) == 0 || !(waitsForEarlier(due) || tryDue(due) || plant.fixed())) {
          open.remove(index);
        } else {
          tries--;
        }
      }
      if (bestCost < Double.POSITIVE_INFINITY) {
        apply();
      } else if (tries == 0 && !open.isEmpty()) {
        open.remove(open.size() - 1);
      }
    }
  }

  /** What is painted counts for the earliest open due of its lot, so that one goes first. */
  private boolean waitsForEarlier(int due) {
    Lots lots = plant.lots();
    return plant.fixed()
        && due > lots.first(lots.of(lots.material(due), lots.color(due)))
        && balance.missing(due - 1) > 0;
  }

  /** Rates the blank carriers from the due round backwards; false if there is none. */
  private boolean tryDue(int due) {
    boolean any = false;
    int material = plant.lots().material(due);
    for (int load : plant.configurations().carrying(material)) {
      int type = plant.configurations().typeOf(load);
      int round = plant.lots().round(due);
      int rank =
          plant.configurations().fullest(type, material) == load
              ? blanks[type].previousSetBit(line.before[type][round + 1] - 1)
              : -1;
      for (; rank >= 0 && bestCost > 0; rank = blanks[type].previousSetBit(rank - 1)) {
        int at = line.positions[type][rank];
        while (round > line.round[at] && spare[type][round - 1] > 0) {
          round--;
        }
        if (round > line.round[at]) {
          break;
        }
        any = true;
        consider(due, at);
      }
    }
    return any || bestCost <= 0;
  }

  private void consider(int due, int at) {
    int color = plant.lots().color(due);
    int left = colorBefore(at);
    int next = colored.nextSetBit(at);
    long here = colorRules.cost(left, color);
    long there =
        next < 0 ? 0 : colorRules.cost(color, colorAt[next]) - colorRules.cost(left, colorAt[next]);
    long cost =
        next < 0 || line.round[next] == line.round[at]
            ? rise(at, here + there)
            : rise(at, here) + rise(next, there);
    int forbidden = colorRules.longestGap() == 0 ? 0 : forbidden(at, color, left, next);
    if (forbidden * FORBIDDEN_COST + cost < bestCost) {
      bestCost = forbidden * FORBIDDEN_COST + cost;
      bestDue = due;
      bestPosition = at;
    }
  }

  private int forbidden(int at, int color, int left, int next) {
    int count =
        (colorRules.gap(left, color) > 0 ? 1 : 0)
            + (next >= 0 && colorRules.gap(color, colorAt[next]) > 0 ? 1 : 0);
    for (int away = 2; away <= colorRules.longestGap(); away++) {
      count +=
          colorRules.gap(at < away ? line.historyColor(at - away) : colorAt[at - away], color)
                  >= away
              ? 1
              : 0;
      count +=
          at + away < line.length
                  && colorAt[at + away] != BLANK
                  && colorRules.gap(color, colorAt[at + away]) >= away
              ? 1
              : 0;
    }
    return count;
  }

  private long rise(int at, long amount) {
    return plant.charge(roundCost[line.round[at]] + amount)
        - plant.charge(roundCost[line.round[at]]);
  }

  private void apply() {
    int type = line.type[bestPosition];
    for (int round = line.round[bestPosition]; round < plant.lots().round(bestDue); round++) {
      spare[type][round]--;
    }
    paint(
        bestPosition,
        plant.configurations().fullest(type, plant.lots().material(bestDue)),
        plant.lots().color(bestDue));
  }

  private void paint(int at, int load, int color) {
    int left = colorBefore(at);
    int next = colored.nextSetBit(at);
    roundCost[line.round[at]] += colorRules.cost(left, color);
    if (next >= 0) {
      roundCost[line.round[next]] +=
          colorRules.cost(color, colorAt[next]) - colorRules.cost(left, colorAt[next]);
    }
    colorAt[at] = color;
    configuration[at] = load;
    colored.set(at);
    blanks[line.type[at]].clear(line.rank[at]);
    balance.add(load, color, line.round[at], 1);
  }

  private int colorBefore(int at) {
    int previous = colored.previousSetBit(at);
    return previous < 0 ? plant.lastHistoryColor() : colorAt[previous];
  }
}
