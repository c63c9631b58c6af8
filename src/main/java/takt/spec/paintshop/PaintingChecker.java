package takt.spec.paintshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.spec.Score;
import takt.spec.Verdict;

/**
 * Checks a schedule against the rules of Winter and Musliu (2021), one by one. It shares no code
 * with the searches. The line is the history followed by the rounds.
 */
public final class PaintingChecker {
  private record Lot(int material, int color) {}

  private final Plant plant;
  private final Painting painting;
  private final List<String> violations;

  private PaintingChecker(Plant plant, Painting painting, List<String> violations) {
    this.plant = plant;
    this.painting = painting;
    this.violations = violations;
  }

  public static <S> Verdict check(PaintInstance<S> instance, S solution) {
    List<String> violations = new ArrayList<>();
    Plant plant = instance.plant();
    Painting painting = instance.painting(solution, violations::add);
    PaintingChecker checker = new PaintingChecker(plant, painting, violations);
    if (painting.rounds() != plant.rounds()) {
      violations.add(
          "there are %d rounds, but the instance has %d."
              .formatted(painting.rounds(), plant.rounds()));
    }
    if (!plant.fixed()) {
      IntStream.range(0, Math.min(plant.rounds(), painting.rounds())).forEach(checker::checkCounts);
      checker.checkBlocks();
      checker.checkGaps();
    }
    checker.checkDemands();
    return new Verdict(Score.of(PaintObjective.of(plant, painting).total()), violations);
  }

  /** A round has an allowed number of carriers, and no more of a type than are available. */
  private void checkCounts(int round) {
    Conveyor conveyor = plant.conveyor();
    int[] types = types(round);
    if (types.length < conveyor.minCarriers() || types.length > conveyor.maxCarriers()) {
      violations.add(
          "round %d has %d carriers, but must have %d to %d."
              .formatted(round + 1, types.length, conveyor.minCarriers(), conveyor.maxCarriers()));
    }
    int[] count = new int[plant.types()];
    Arrays.stream(types).forEach(type -> count[type]++);
    for (int type = 0; type < count.length; type++) {
      if (count[type] > conveyor.type(type).availableIn(round)) {
        violations.add(
            "round %d has %d carriers of type \"%s\", but only %d are available."
                .formatted(
                    round + 1,
                    count[type],
                    conveyor.ids().id(type),
                    conveyor.type(type).availableIn(round)));
      }
    }
  }

  /**
   * Each block has an allowed length, and is followed by an allowed type. A block that lies within
   * the history is not judged, unless it is the last.
   */
  private void checkBlocks() {
    Conveyor conveyor = plant.conveyor();
    int[] line =
        line(
            conveyor.history(),
            IntStream.range(0, painting.rounds()).mapToObj(this::types).toArray(int[][]::new));
    int history = conveyor.history().length;
    int start = 0;
    for (int end = 1; end <= line.length; end++) {
      if (end < line.length && line[end] == line[start]) {
        continue;
      }
      CarrierType type = conveyor.type(line[start]);
      String id = conveyor.ids().id(line[start]);
      if (end >= history && end - start < type.minBlock()) {
        violations.add(
            "the block of type \"%s\" that ends at %s has %d carriers, but its minimum is %d."
                .formatted(id, place(end - 1 - history), end - start, type.minBlock()));
      }
      if (end > history && end - start > type.maxBlock()) {
        violations.add(
            "the block of type \"%s\" that ends at %s has %d carriers, but its maximum is %d."
                .formatted(id, place(end - 1 - history), end - start, type.maxBlock()));
      }
      if (end >= history && end < line.length && type.forbiddenNext().get(line[end])) {
        violations.add(
            "type \"%s\" at %s may not follow type \"%s\"."
                .formatted(conveyor.ids().id(line[end]), place(end - history), id));
      }
      start = end;
    }
  }

  /** No colour comes too soon after another. */
  private void checkGaps() {
    ColorRules colorRules = plant.colorRules();
    int history = plant.historyColors().length;
    int[] line = line(plant.historyColors(), painting.colors());
    // Within a run the first carrier is the nearest to any other colour before it.
    for (int at = history; at < line.length; at++) {
      boolean startsRun = at == history || line[at] != line[at - 1];
      for (int back = 1; startsRun && back <= Math.min(at, colorRules.longestGap()); back++) {
        if (colorRules.gap(line[at - back], line[at]) >= back) {
          violations.add(
              "color \"%s\" at %s comes too soon after \"%s\": %d carriers must lie between them."
                  .formatted(
                      colorRules.colors().id(line[at]),
                      place(at - history),
                      colorRules.colors().id(line[at - back]),
                      colorRules.gap(line[at - back], line[at])));
          break;
        }
      }
    }
  }

  /** By the end of each round, all that is due so far of a material in a colour must be painted. */
  private void checkDemands() {
    Map<Lot, Long> painted = new HashMap<>();
    Map<Lot, Long> due = new HashMap<>();
    Map<Integer, List<Demand>> dueIn =
        plant.demands().stream().collect(Collectors.groupingBy(Demand::round));
    Map<Demand, String> shortfalls = new TreeMap<>(Demand.BY_LOT_AND_ROUND);
    for (int round = 0; round < plant.rounds(); round++) {
      if (round < painting.rounds()) {
        addPieces(round, painted);
      }
      List<Demand> demands = dueIn.getOrDefault(round, List.of());
      for (Demand demand : demands) {
        due.merge(new Lot(demand.material(), demand.color()), (long) demand.quantity(), Long::sum);
      }
      for (Demand demand : demands) {
        Lot lot = new Lot(demand.material(), demand.color());
        long wanted = due.getOrDefault(lot, 0L);
        long made = painted.getOrDefault(lot, 0L);
        if (made < wanted) {
          shortfalls.put(
              demand,
              "%s, but only %d are painted."
                  .formatted(plant.describeDue(lot.material, lot.color, round, wanted), made));
        }
      }
    }
    violations.addAll(shortfalls.values());
  }

  /** Adds the pieces that a round paints, taking neighbouring carriers that are alike together. */
  private void addPieces(int round, Map<Lot, Long> painted) {
    int[] configurations = painting.configurations()[round];
    int[] colors = painting.colors()[round];
    int start = 0;
    for (int end = 1; end <= colors.length; end++) {
      if (end == colors.length
          || colors[end] != colors[start]
          || configurations[end] != configurations[start]) {
        Configuration load = plant.configurations().get(configurations[start]);
        for (int part = 0; part < load.materials().length; part++) {
          painted.merge(
              new Lot(load.materials()[part], colors[start]),
              (long) (end - start) * load.pieces()[part],
              Long::sum);
        }
        start = end;
      }
    }
  }

  private int[] types(int round) {
    return plant.configurations().typesOf(painting.configurations()[round]);
  }

  private static int[] line(int[] history, int[][] rounds) {
    return IntStream.concat(
            Arrays.stream(history), Arrays.stream(rounds).flatMapToInt(Arrays::stream))
        .toArray();
  }

  private String place(int scheduled) {
    int round = 0;
    int rest = scheduled;
    while (rest >= 0 && rest >= painting.colors()[round].length) {
      rest -= painting.colors()[round++].length;
    }
    return rest < 0
        ? "the end of the history"
        : "round %d, position %d".formatted(round + 1, rest + 1);
  }
}
