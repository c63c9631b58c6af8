package takt.spec.paintshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.spec.Score;
import takt.spec.Verdict;

/** Checks a schedule rule by rule along its line, in plain code. */
public final class PaintingChecker {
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
    return new Verdict(Score.of(painting.cost(plant, 0, painting.rounds())), violations);
  }

  private void checkCounts(int round) {
    Conveyor conveyor = plant.conveyor();
    int[] types = painting.types(plant, round);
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

  private void checkBlocks() {
    Conveyor conveyor = plant.conveyor();
    int[] line = line(conveyor.history(), painting.types(plant));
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

  private void checkDemands() {
    Lots lots = plant.lots();
    long[] painted = painting.painted(plant, round -> true);
    for (int due = 0; due < painted.length; due++) {
      if (painted[due] < lots.total(due)) {
        violations.add(
            "%s, but only %d are painted."
                .formatted(PaintInfeasibility.describe(plant, due), painted[due]));
      }
    }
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
