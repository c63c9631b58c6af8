package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import org.jspecify.annotations.Nullable;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.ColorRules;

/**
 * Keeps a variable equal to the cost of a round's colour changes, and another to the colour that it
 * ends in. An unused cell keeps the colour before it, and the colour 0 before the round changes to
 * any at no cost. The cheapest path through the cells' domains is a lower bound, and a value whose
 * cheapest path is too dear has no solution.
 */
final class ColorCostPropagator extends Propagator<IntVar> {
  private static final int UNUSED = 0;
  private static final long FAR = Long.MAX_VALUE / 4;

  private final ColorRules rules;
  private final int cheapestChange;
  private final IntVar before;
  private final IntVar[] cells;
  private final IntVar end;
  private final IntVar cost;

  // By the cells that are passed and the colour after them: the least cost of those cells, and that
  // of the others.
  private final long[][] reach;
  private final long[][] rest;

  private ColorCostPropagator(
      PlantData plant, IntVar before, IntVar[] cells, IntVar end, IntVar cost) {
    super(ArrayUtils.concat(cells, before, end, cost), PropagatorPriority.QUADRATIC, false);
    rules = plant.colorRules();
    cheapestChange =
        IntStream.range(0, rules.size()).map(plant.colorCosts()::cheapestEntry).min().orElseThrow();
    this.before = before;
    this.cells = cells;
    this.end = end;
    this.cost = cost;
    reach = new long[cells.length + 1][rules.size() + 1];
    rest = new long[cells.length + 1][rules.size() + 1];
  }

  /** Only a fixed {@code before} may be 0. */
  static Constraint constraint(
      PlantData plant, IntVar before, IntVar[] cells, IntVar end, IntVar cost) {
    return new Constraint("color cost", new ColorCostPropagator(plant, before, cells, end, cost));
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    int cheapest = (int) Math.min(cost.getUB() + 1L, walkForward());
    cost.updateLowerBound(cheapest, this);
    walkBack();
    keepAffordable(before, 0);
    keepAffordable(end, cells.length);
    boolean fixed = before.isInstantiated();
    for (int place = 0; place < cells.length; place++) {
      if (!cells[place].isInstantiated()) {
        filterCell(place);
      }
      fixed &= cells[place].isInstantiated();
    }
    if (fixed) {
      cost.instantiateTo(cheapest, this);
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated()
        ? ESat.eval(walkForward() == cost.getValue())
        : ESat.UNDEFINED;
  }

  /** Returns the cost of the cheapest path. */
  private long walkForward() {
    mark(reach[0], before);
    for (int place = 0; place < cells.length; place++) {
      IntVar cell = cells[place];
      startRow(reach[place + 1], reach[place], cell);
      int from = cheapest(reach[place], null);
      for (int to = cell.nextValue(UNUSED); to <= cell.getUB(); to = cell.nextValue(to)) {
        reach[place + 1][to] = enter(reach[place], from, to);
      }
    }
    return reach[cells.length][cheapest(reach[cells.length], end)];
  }

  private void walkBack() {
    mark(rest[cells.length], end);
    for (int place = cells.length - 1; place >= 0; place--) {
      IntVar cell = cells[place];
      startRow(rest[place], rest[place + 1], cell);
      for (int from = 0; cell.getUB() > UNUSED && from < rest[place].length; from++) {
        if (reach[place][from] <= cost.getUB()) {
          rest[place][from] = Math.min(rest[place][from], leave(from, cell, rest[place + 1]));
        }
      }
    }
  }

  private static void mark(long[] row, IntVar color) {
    for (int each = 0; each < row.length; each++) {
      row[each] = color.contains(each) ? 0 : FAR;
    }
  }

  /** The costs with which a cell can stay unused. */
  private static void startRow(long[] row, long[] neighbour, IntVar cell) {
    if (cell.getLB() == UNUSED) {
      System.arraycopy(neighbour, 0, row, 0, row.length);
    } else {
      Arrays.fill(row, FAR);
    }
  }

  /** The colour with the least cost in a row, among those of a variable if one is given. */
  private static int cheapest(long[] row, @Nullable IntVar among) {
    int best = among == null ? 0 : among.getLB();
    for (int each = best + 1; each < row.length; each++) {
      best = row[each] < row[best] && (among == null || among.contains(each)) ? each : best;
    }
    return best;
  }

  /** The least cost up to a cell of a colour. The cheapest colour before it mostly settles that. */
  private long enter(long[] row, int cheapest, int to) {
    long least = Math.min(row[to], row[cheapest] + change(cheapest, to));
    for (int from = 0; from < row.length && least > row[cheapest] + cheapestChange; from++) {
      least = Math.min(least, row[from] + change(from, to));
    }
    return least;
  }

  private long leave(int from, IntVar cell, long[] after) {
    long least = FAR;
    for (int to = cell.nextValue(UNUSED); to <= cell.getUB(); to = cell.nextValue(to)) {
      least = Math.min(least, change(from, to) + after[to]);
    }
    return least;
  }

  private void keepAffordable(IntVar color, int passed) throws ContradictionException {
    for (int each = color.getLB(); each <= color.getUB(); each = color.nextValue(each)) {
      if (!affordable(passed, each)) {
        color.removeValue(each, this);
      }
    }
  }

  private void filterCell(int place) throws ContradictionException {
    IntVar cell = cells[place];
    for (int each = cell.getLB(); each <= cell.getUB(); each = cell.nextValue(each)) {
      if (!(each == UNUSED ? maySkip(place) : affordable(place + 1, each))) {
        cell.removeValue(each, this);
      }
    }
  }

  private boolean affordable(int passed, int color) {
    return reach[passed][color] + rest[passed][color] <= cost.getUB();
  }

  private boolean maySkip(int place) {
    for (int color = 0; color < reach[place].length; color++) {
      if (reach[place][color] + rest[place + 1][color] <= cost.getUB()) {
        return true;
      }
    }
    return false;
  }

  private int change(int from, int to) {
    return rules.cost(from - 1, to - 1);
  }
}
