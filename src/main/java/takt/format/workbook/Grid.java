package takt.format.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;

/** Collects the cells of one sheet, in any order. Rows and columns count from 0. */
final class Grid {
  /** A rectangle of cells that includes its last row and column. */
  record Range(int top, int left, int bottom, int right) {}

  /** What the sheets of one workbook may take together, which bounds memory and time. */
  static final class Budget {
    private long cells;
    private long mergeSteps;

    private void addCells(long count) {
      cells += count;
      requireWithin(cells, Sheet.MAX_CELLS);
    }

    /** Merged ranges are counted apart, since they may overlap or cover cells already counted. */
    private void addMergeSteps(long count) {
      mergeSteps += count;
      requireWithin(mergeSteps, 4L * Sheet.MAX_CELLS);
    }

    private static void requireWithin(long count, long limit) {
      if (count > limit) {
        throw Sheet.tooLarge();
      }
    }
  }

  private final Budget budget;
  private final List<List<Cell>> rows = new ArrayList<>();
  private final List<Range> merges = new ArrayList<>();
  private int width;

  Grid(Budget budget) {
    this.budget = budget;
    budget.addCells(1);
  }

  /** An empty cell takes no room, however far out it lies. */
  void put(int row, int column, Cell cell) {
    if (cell.isEmpty()) {
      return;
    }
    extend(rows, row, List.of());
    if (rows.get(row).isEmpty()) {
      rows.set(row, new ArrayList<>());
    }
    extend(rows.get(row), column, Cell.EMPTY);
    rows.get(row).set(column, cell);
    width = Math.max(width, column + 1);
  }

  void merge(Range range) {
    budget.addMergeSteps(4);
    merges.add(range);
  }

  Sheet toSheet(String name, boolean hidden) {
    merges.forEach(this::fill);
    while (!rows.isEmpty() && rows.get(rows.size() - 1).isEmpty()) {
      rows.remove(rows.size() - 1);
    }
    rows.replaceAll(List::copyOf);
    return new Sheet(name, List.copyOf(rows), hidden);
  }

  /** A covered cell can keep a value of its own, which nobody sees and which is dropped here. */
  private void fill(Range range) {
    Cell first = get(range.top(), range.left());
    Cell repeated = first.repeated();
    int right = Math.min(range.right(), width - 1);
    for (int row = range.top(); row <= Math.min(range.bottom(), rows.size() - 1); row++) {
      int last = first.isEmpty() ? Math.min(right, rows.get(row).size() - 1) : right;
      budget.addMergeSteps(Math.max(1, last - range.left() + 1));
      for (int column = last; column >= range.left(); column--) {
        if (first.isEmpty()) {
          clear(rows.get(row), column);
        } else if (row > range.top() || column > range.left()) {
          put(row, column, repeated);
        }
      }
    }
  }

  private static void clear(List<Cell> row, int column) {
    if (column < row.size()) {
      row.set(column, Cell.EMPTY);
    }
    while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
      row.remove(row.size() - 1);
    }
  }

  private Cell get(int row, int column) {
    return row < rows.size() && column < rows.get(row).size()
        ? rows.get(row).get(column)
        : Cell.EMPTY;
  }

  private <T> void extend(List<T> list, int index, T filler) {
    if (index >= list.size()) {
      budget.addCells(index + 1L - list.size());
      list.addAll(Collections.nCopies(index + 1 - list.size(), filler));
    }
  }
}
