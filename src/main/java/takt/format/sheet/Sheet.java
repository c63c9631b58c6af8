package takt.format.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import takt.spec.BadInputException;

/** Rows of cells, of which the first is row 1. */
public record Sheet(String name, List<List<Cell>> rows, boolean hidden) {
  public static final int MAX_CELLS = 2_000_000;

  public Sheet(String name, List<List<Cell>> rows) {
    this(name, rows, false);
  }

  /** Objects as rows, with a column for each key. */
  public static Sheet ofObjects(String name, JsonNode objects) {
    List<String> keys =
        objects
            .valueStream()
            .flatMap(JsonNode::propertyStream)
            .map(Map.Entry::getKey)
            .distinct()
            .toList();
    return new Sheet(
        name,
        Stream.concat(
                Stream.of(keys.stream().map(Cell::of).toList()),
                objects
                    .valueStream()
                    .map(row -> keys.stream().map(row::path).map(Cell::of).toList()))
            .toList());
  }

  /** The cell in a row and a column, counted from 0; empty beyond the sheet's edge. */
  public Cell cell(int row, int column) {
    return row < rows.size() && column < rows.get(row).size()
        ? rows.get(row).get(column)
        : Cell.EMPTY;
  }

  /** The same sheet with another cell in one place, which may be beyond its edge. */
  public Sheet with(int row, int column, Cell cell) {
    List<List<Cell>> all = new ArrayList<>(rows);
    all.addAll(Collections.nCopies(Math.max(0, row + 1 - all.size()), List.of()));
    List<Cell> cells = new ArrayList<>(all.get(row));
    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.EMPTY));
    cells.set(column, cell);
    all.set(row, cells);
    return new Sheet(name, all, hidden);
  }

  public static BadInputException tooLarge() {
    return new BadInputException(
        "the table has more than %d cells, the most that Takt reads.".formatted(MAX_CELLS));
  }
}
