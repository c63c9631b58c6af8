package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.CostRanks;
import takt.solver.paintshop.bound.StretchBound;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.data.Pruning;

/** The changes of colours and carriers in a {@link ChocoPainting}, and their cost. */
final class ChocoCosts {
  private final ChocoPainting painting;
  private final Model model;
  private final PaintFragment fragment;
  private final PlantData plant;
  private final ChocoPainting.Form form;
  private final Map<Boolean, Tuples> tables = new HashMap<>();
  private final CostRanks ranks;
  private final IntVar[] colorCost;

  ChocoCosts(ChocoPainting painting) {
    this.painting = painting;
    model = painting.model;
    fragment = painting.fragment;
    plant = fragment.plant;
    form = painting.form;
    ranks = new CostRanks(Arrays.stream(plant.colorCosts().distinctCosts()));
    colorCost = new IntVar[fragment.rounds.size()];
  }

  /**
   * Sums the costs of a round's colour changes, where an unused cell keeps the colour before it.
   * Returns the colour that the round ends in.
   */
  IntVar chargeColors(int index, IntVar first) {
    IntVar[] costs = new IntVar[painting.color[index].length];
    IntVar before = first;
    for (int place = 0; place < costs.length; place++) {
      IntVar cell = painting.color[index][place];
      if (before.isInstantiated() && cell.isInstantiated()) {
        costs[place] =
            model.intVar(plant.colorRules().cost(before.getValue() - 1, cell.getValue() - 1));
        before = cell;
        continue;
      }
      boolean optional = cell.contains(0);
      IntVar after = optional ? model.intVar(1, plant.colors(), false) : cell;
      IntVar rank = ranks.column(model);
      model
          .table(
              optional
                  ? new IntVar[] {before, cell, rank, after}
                  : new IntVar[] {before, cell, rank},
              changeTable(optional))
          .post();
      costs[place] = ranks.costOf(rank);
      before = after;
    }
    colorCost[index] =
        model.intVar(
            "colorCost" + index, 0, (int) fragment.mostColorCost(fragment.rounds.get(index)), true);
    model.sum(costs, "=", colorCost[index]).post();
    return before;
  }

  private Tuples changeTable(boolean optional) {
    return tables.computeIfAbsent(
        optional,
        key -> {
          Tuples tuples = new Tuples(true);
          for (int from = 0; from <= plant.colors(); from++) {
            for (int to = optional ? 0 : 1; to <= plant.colors(); to++) {
              int rank = ranks.rank(to == 0 ? 0 : plant.colorRules().cost(from - 1, to - 1));
              tuples.add(
                  optional
                      ? new int[] {from, to, rank, to == 0 ? from : to}
                      : new int[] {from, to, rank});
            }
          }
          return tuples;
        });
  }

  void chargeCarriers(int index) {
    painting.changes[index] = model.intVar("changes" + index, 0, fragment.mostChanges(index), true);
    if (plant.fixed()) {
      return;
    }
    int[] previous = fragment.previousRound();
    IntVar[] before =
        index > 0
            ? painting.type[index - 1]
            : Arrays.stream(previous)
                .mapToObj(each -> model.intVar(each + 1))
                .toArray(IntVar[]::new);
    if (form != ChocoPainting.Form.OWN) {
      ChocoClauses.keepInOrder(
          model,
          before,
          painting.type[index],
          index > 0 ? painting.size[index - 1] : model.intVar(previous.length),
          painting.size[index],
          painting.changes[index]);
      return;
    }
    EditDistancePropagator.constraint(before, painting.type[index], painting.changes[index]).post();
    if (painting.uses(Pruning.OfChoco.TYPE_COUNTS)) {
      boundChangesByCounts(index, previous);
    }
  }

  /**
   * Redundant: the count of a type can differ from the round before only by carriers that are
   * changed.
   */
  private void boundChangesByCounts(int index, int[] previous) {
    IntVar[] moved = model.intVarArray(plant.types(), 0, painting.changes[index].getUB(), true);
    for (int each = 0; each < moved.length; each++) {
      int wanted = each;
      IntVar earlier =
          index > 0
              ? painting.ofType[index - 1][each]
              : model.intVar(
                  (int) Arrays.stream(previous).filter(value -> value == wanted).count());
      model
          .scalar(
              new IntVar[] {painting.ofType[index][each], earlier, moved[each]},
              new int[] {1, -1, -1},
              "<=",
              0)
          .post();
      model
          .scalar(
              new IntVar[] {painting.ofType[index][each], earlier, moved[each]},
              new int[] {-1, 1, -1},
              "<=",
              0)
          .post();
    }
    model.sum(moved, "<=", painting.changes[index]).post();
  }

  /** Sets the objective, and returns it. */
  IntVar minimise() {
    if (painting.uses(Pruning.OfChoco.COLOR_ENTRIES)) {
      enterColors();
    }
    IntVar cost = model.intVar("cost", 0, (int) fragment.ceiling, true);
    model
        .sum(
            plant.fixed()
                ? colorCost
                : Stream.of(painting.changes, colorCost)
                    .flatMap(Arrays::stream)
                    .map(this::square)
                    .toArray(IntVar[]::new),
            "=",
            cost)
        .post();
    model.setObjective(Model.MINIMIZE, cost);
    return cost;
  }

  private IntVar square(IntVar value) {
    IntVar square = model.intVar(0, value.getUB() * value.getUB(), true);
    model
        .element(
            square,
            IntStream.rangeClosed(0, value.getUB()).map(root -> root * root).toArray(),
            value)
        .post();
    return square;
  }

  /**
   * Redundant: every colour that is needed by a round has been changed to by then, except the one
   * that the line starts in.
   */
  private void enterColors() {
    List<PaintFragment.Need> needs = fragment.needs();
    for (int round :
        needs.stream()
            .collect(
                Collectors.toMap(PaintFragment.Need::color, PaintFragment.Need::round, Math::min))
            .values()) {
      long entries =
          StretchBound.entryCost(
              plant,
              needs.stream()
                  .filter(need -> need.round() <= round)
                  .mapToInt(PaintFragment.Need::color)
                  .distinct(),
              fragment.lastColor());
      model.sum(Arrays.copyOf(colorCost, round + 1), ">=", (int) entries).post();
    }
  }
}
