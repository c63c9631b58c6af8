package takt.format.sheet;

import com.fasterxml.jackson.databind.JsonNode;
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

  public static BadInputException tooLarge() {
    return new BadInputException(
        "the table has more than %d cells, the most that Takt reads.".formatted(MAX_CELLS));
  }
}
