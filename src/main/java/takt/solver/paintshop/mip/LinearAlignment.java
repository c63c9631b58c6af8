package takt.solver.paintshop.mip;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.paintshop.data.EditDistance;
import takt.solver.paintshop.data.PaintFragment;

/**
 * The carrier changes between two rounds as a path through their alignment grid: a step down
 * removes a carrier, a step right inserts one, and a diagonal keeps one. A path with at most d
 * changes stays within d of the main diagonal, and one more lets it cross the unused cells to the
 * corner.
 */
final class LinearAlignment {
  private final LinearModel model;
  private final List<LinearCell> before;
  private final List<LinearCell> after;
  private final int band;

  /** By node: what flows in, less what flows out. */
  private final Map<Integer, Sum> balance = new LinkedHashMap<>();

  /** By node: the most carriers that the start solution keeps from there on. */
  private final int[][] hintKeeps;

  private LinearAlignment(
      LinearModel model, List<LinearCell> before, List<LinearCell> after, int mostChanges) {
    this.model = model;
    this.before = before;
    this.after = after;
    band = Math.max(mostChanges, Math.abs(before.size() - after.size())) + 1;
    hintKeeps = new int[before.size() + 2][after.size() + 2];
  }

  static void add(LinearCounts counts, int round, List<LinearCell> before, List<LinearCell> after) {
    PaintFragment fragment = counts.fragment;
    if (fragment.rounds.get(round).typesFixed()
        && (round == 0 || fragment.rounds.get(round - 1).typesFixed())) {
      int[] previous =
          round == 0 ? fragment.previousRound() : fragment.rounds.get(round - 1).type();
      counts.model.equal(
          counts.changes[round],
          new EditDistance(fragment.plant.types())
              .between(previous, fragment.rounds.get(round).type()));
      return;
    }
    Sum changes =
        new Sum()
            .plus(
                -2,
                new LinearAlignment(counts.model, before, after, fragment.mostChanges(round))
                    .kept());
    Stream.concat(before.stream(), after.stream()).forEach(cell -> changes.plus(1, cell.used()));
    counts.model.equal(changes.less(counts.changes[round]), 0);
  }

  private Sum kept() {
    alignHint();
    Sum kept = new Sum();
    at(0, 0).plusConstant(1);
    at(before.size(), after.size()).plusConstant(-1);
    Set<Integer> onPath = new HashSet<>(Set.of(node(0, 0)));
    for (int row = 0; row <= before.size(); row++) {
      for (int column = Math.max(0, row - band);
          column <= Math.min(after.size(), row + band);
          column++) {
        boolean open = onPath.contains(node(row, column));
        for (int step = 0; step < 3; step++) {
          int down = step == 2 ? 0 : 1;
          int right = step == 1 ? 0 : 1;
          if (inside(row + down, column + right) && (step > 0 || mayMatch(row, column))) {
            boolean hinted =
                open
                    && (step > 0 || hintMatches(row, column))
                    && hintKeeps[row][column]
                        == hintKeeps[row + down][column + right] + (step == 0 ? 1 : 0);
            int arc = addArc(row, column, down, right, hinted);
            open &= !hinted;
            if (hinted) {
              onPath.add(node(row + down, column + right));
            }
            if (step == 0) {
              requireMatch(Sum.of(arc), before.get(row), after.get(column));
              kept.plus(1, arc);
            }
          }
        }
      }
    }
    balance.values().forEach(flow -> model.equal(flow, 0));
    return kept;
  }

  private int addArc(int row, int column, int down, int right, boolean hinted) {
    int arc = model.bool("arc_" + model.variables().size(), hinted);
    at(row, column).plus(-1, arc);
    at(row + down, column + right).plus(1, arc);
    return arc;
  }

  private void requireMatch(Sum keeps, LinearCell one, LinearCell other) {
    model.limit(keeps.less(one.used()), 0);
    model.limit(keeps.less(other.used()), 0);
    IntStream.range(0, one.type().length)
        .forEach(
            type -> model.limit(Sum.total(keeps, one.type()[type]).less(other.type()[type]), 1));
  }

  private void alignHint() {
    for (int row = before.size(); row >= 0; row--) {
      for (int column = Math.min(after.size(), row + band);
          column >= Math.max(0, row - band);
          column--) {
        int most =
            inside(row + 1, column + 1) && hintMatches(row, column)
                ? hintKeeps[row + 1][column + 1] + 1
                : 0;
        hintKeeps[row][column] =
            Math.max(most, Math.max(hintKeeps[row + 1][column], hintKeeps[row][column + 1]));
      }
    }
  }

  private boolean mayMatch(int row, int column) {
    return matches(before.get(row), after.get(column), model::maxOf);
  }

  private boolean hintMatches(int row, int column) {
    return model.hinted() && matches(before.get(row), after.get(column), model::hintOf);
  }

  private static boolean matches(LinearCell one, LinearCell other, ToLongFunction<Sum> value) {
    return value.applyAsLong(one.used()) * value.applyAsLong(other.used()) == 1
        && IntStream.range(0, one.type().length)
            .anyMatch(
                type ->
                    value.applyAsLong(one.type()[type]) * value.applyAsLong(other.type()[type])
                        == 1);
  }

  private boolean inside(int row, int column) {
    return row <= before.size() && column <= after.size() && Math.abs(row - column) <= band;
  }

  private int node(int row, int column) {
    return row * (after.size() + 1) + column;
  }

  private Sum at(int row, int column) {
    return balance.computeIfAbsent(node(row, column), node -> new Sum());
  }
}
