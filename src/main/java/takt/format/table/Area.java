package takt.format.table;

import java.util.List;
import java.util.stream.IntStream;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;

/**
 * A rectangle of a sheet, seen as lines of cells. The lines are the sheet's rows, or its columns
 * where a table runs across. Lines and positions count from the rectangle's own corner.
 */
record Area(Sheet sheet, boolean across, int firstLine, int lines, int firstPosition, int width) {
  /** One long row among many short ones makes a rectangle far larger than the sheet's cells. */
  private static final long MAX_SIZE = 10L * Sheet.MAX_CELLS;

  /** All of a sheet, up to its last filled column. */
  static Area of(Sheet sheet) {
    int width = sheet.rows().stream().mapToInt(Area::filledWidth).max().orElse(0);
    if ((long) width * sheet.rows().size() > MAX_SIZE) {
      throw Sheet.tooLarge();
    }
    return new Area(sheet, false, 0, sheet.rows().size(), 0, width);
  }

  /** The same cells, with lines and positions exchanged. */
  @SuppressWarnings("ArgumentSelectionDefectChecker")
  Area turned() {
    return new Area(sheet, !across, firstPosition, width, firstLine, lines);
  }

  Area linesFrom(int first, int end) {
    return new Area(sheet, across, firstLine + first, end - first, firstPosition, width);
  }

  Area positionsFrom(int first, int end) {
    return new Area(sheet, across, firstLine, lines, firstPosition + first, end - first);
  }

  Cell cell(int line, int position) {
    if (line >= lines || position >= width) {
      return Cell.EMPTY;
    }
    return across
        ? sheet.cell(firstPosition + position, firstLine + line)
        : sheet.cell(firstLine + line, firstPosition + position);
  }

  /** The filled cells of a line. A range that is merged along the line counts once. */
  int filled(int line) {
    return (int) filledPositions(line).count();
  }

  IntStream filledPositions(int line) {
    return IntStream.range(0, width)
        .filter(position -> !cell(line, position).isEmpty() && !repeatsNeighbour(line, position));
  }

  boolean isEmpty(int line) {
    return IntStream.range(0, width).allMatch(position -> cell(line, position).isEmpty());
  }

  /** Such as "row 3", or "column C" where the table runs across. */
  String lineName(int line) {
    return name(!across, firstLine + line);
  }

  String positionName(int position) {
    return name(across, firstPosition + position);
  }

  private boolean repeatsNeighbour(int line, int position) {
    return position > 0
        && cell(line, position).merged()
        && cell(line, position).text().equals(cell(line, position - 1).text());
  }

  private static String name(boolean isRow, int index) {
    return isRow ? "row " + (index + 1) : "column " + letters(index);
  }

  private static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  private static int filledWidth(List<Cell> row) {
    int width = row.size();
    while (width > 0 && row.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
