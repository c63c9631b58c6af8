package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Keeps a variable equal to the insertions and removals between two rounds, whose unused cells come
 * last and hold 0. Letting every cell take whichever of its values suits a step of the alignment
 * can only shorten it, so the shortest such alignment is a lower bound, and a value whose shortest
 * alignment is too long has no solution. Only the band that a short enough alignment can visit is
 * filled.
 */
public final class EditDistancePropagator extends Propagator<IntVar> {
  private static final int UNUSED = 0;
  private static final int FAR = 1 << 28;

  private final IntVar[] before;
  private final IntVar[] after;
  private final IntVar distance;

  private EditDistancePropagator(IntVar[] before, IntVar[] after, IntVar distance) {
    super(
        Stream.of(before, after, new IntVar[] {distance})
            .flatMap(Arrays::stream)
            .toArray(IntVar[]::new),
        PropagatorPriority.QUADRATIC,
        false);
    this.before = before;
    this.after = after;
    this.distance = distance;
  }

  public static Constraint constraint(IntVar[] before, IntVar[] after, IntVar distance) {
    return new Constraint("edit distance", new EditDistancePropagator(before, after, distance));
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    boolean pruned = true;
    while (pruned) {
      Grid grid = new Grid(before, after, distance.getUB());
      distance.updateLowerBound(grid.shortest(), this);
      if (roundsFixed()) {
        distance.instantiateTo(grid.shortest(), this);
        return;
      }
      // Fixing one cell lengthens an alignment by at most two.
      pruned =
          grid.shortest() + 2 > distance.getUB()
              && (prune(grid) || prune(new Grid(after, before, distance.getUB())));
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated()
        ? ESat.eval(new Grid(before, after, distance.getUB()).shortest() == distance.getValue())
        : ESat.UNDEFINED;
  }

  private boolean roundsFixed() {
    return Arrays.stream(vars, 0, vars.length - 1).allMatch(IntVar::isInstantiated);
  }

  private boolean prune(Grid grid) throws ContradictionException {
    boolean pruned = false;
    int[][] rest = grid.toEnd();
    for (int row = 0; row < grid.rows.length; row++) {
      IntVar cell = grid.rows[row];
      for (int value = cell.getLB();
          !cell.isInstantiated() && value <= cell.getUB();
          value = cell.nextValue(value)) {
        if (grid.shortestWith(row, value, rest) > distance.getUB()) {
          pruned |= cell.removeValue(value, this);
        }
      }
    }
    return pruned;
  }

  /**
   * The alignment grid over the present domains. Tables are by row and by offset within the band.
   */
  private static final class Grid {
    private final IntVar[] rows;
    private final IntVar[] columns;
    // What it costs to pass each cell without keeping its carrier.
    private final int[] rowSkips;
    private final int[] columnSkips;

    private final int band;
    private final int[][] fromStart;

    Grid(IntVar[] rows, IntVar[] columns, int most) {
      this.rows = rows;
      this.columns = columns;
      rowSkips = skips(rows);
      columnSkips = skips(columns);
      band =
          Math.min(
                  Math.max(most, Math.abs(rows.length - columns.length)),
                  Math.max(rows.length, columns.length))
              + 1;
      fromStart = table();
      for (int row = 0; row <= rows.length; row++) {
        for (int column = first(row); column <= last(row); column++) {
          int best = row + column == 0 ? 0 : FAR;
          best =
              row > 0 ? Math.min(best, get(fromStart, row - 1, column) + rowSkips[row - 1]) : best;
          best =
              column > 0
                  ? Math.min(best, get(fromStart, row, column - 1) + columnSkips[column - 1])
                  : best;
          boolean keeps =
              row > 0
                  && column > 0
                  && get(fromStart, row - 1, column - 1) < best
                  && shareType(rows[row - 1], columns[column - 1]);
          fromStart[row][column - row + band] = keeps ? get(fromStart, row - 1, column - 1) : best;
        }
      }
    }

    int shortest() {
      return get(fromStart, rows.length, columns.length);
    }

    int[][] toEnd() {
      int[][] rest = table();
      for (int row = rows.length; row >= 0; row--) {
        for (int column = last(row); column >= first(row); column--) {
          int best = row == rows.length && column == columns.length ? 0 : FAR;
          best =
              row < rows.length ? Math.min(best, get(rest, row + 1, column) + rowSkips[row]) : best;
          best =
              column < columns.length
                  ? Math.min(best, get(rest, row, column + 1) + columnSkips[column])
                  : best;
          boolean keeps =
              row < rows.length
                  && column < columns.length
                  && get(rest, row + 1, column + 1) < best
                  && shareType(rows[row], columns[column]);
          rest[row][column - row + band] = keeps ? get(rest, row + 1, column + 1) : best;
        }
      }
      return rest;
    }

    int shortestWith(int row, int value, int[][] rest) {
      int best = FAR;
      for (int column = first(row); column <= last(row); column++) {
        int so = get(fromStart, row, column);
        best = Math.min(best, so + (value == UNUSED ? 0 : 1) + get(rest, row + 1, column));
        if (value != UNUSED && column < columns.length && columns[column].contains(value)) {
          best = Math.min(best, so + get(rest, row + 1, column + 1));
        }
      }
      return best;
    }

    private int[][] table() {
      return new int[rows.length + 1][2 * band + 1];
    }

    private int first(int row) {
      return Math.max(0, row - band);
    }

    private int last(int row) {
      return Math.min(columns.length, row + band);
    }

    private int get(int[][] table, int row, int column) {
      return Math.abs(column - row) > band ? FAR : table[row][column - row + band];
    }

    private static int[] skips(IntVar[] cells) {
      int[] skips = new int[cells.length];
      Arrays.setAll(skips, at -> cells[at].getLB() == UNUSED ? 0 : 1);
      return skips;
    }

    private static boolean shareType(IntVar one, IntVar other) {
      for (int value = one.nextValue(UNUSED); value <= one.getUB(); value = one.nextValue(value)) {
        if (other.contains(value)) {
          return true;
        }
      }
      return false;
    }
  }
}
