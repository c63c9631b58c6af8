package takt.io.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.InputException;
import takt.io.TextFiles;
import takt.io.workbook.Workbooks;

/** Rows of cells, of which the first is row 1. */
public record Sheet(String name, List<List<Cell>> rows, boolean hidden) {
  public static final int MAX_CELLS = 2_000_000;

  /** The headings are looked for among this many rows. */
  static final int TOP = 50;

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

  /** Whether a file's name asks for a table. */
  public static boolean isTableName(Path file) {
    return Set.of("csv", "tsv", "xlsx").contains(TextFiles.extension(file));
  }

  /** Writes all the sheets to an xlsx file, or the first to a csv or tsv file. */
  public static void write(Path file, List<Sheet> sheets) {
    String kind = TextFiles.extension(file);
    if (kind.equals("xlsx")) {
      TextFiles.write(file, Workbooks.write(sheets));
    } else {
      TextFiles.write(file, Delimited.write(sheets.get(0), kind.equals("tsv") ? '\t' : ','));
    }
  }

  /** The index of the row that looks most like headings; -1 if none has a known one. */
  int headingRow() {
    return IntStream.range(0, Math.min(TOP, rows.size()))
        .filter(row -> likeness(row) > 0)
        .boxed()
        .max(Comparator.comparingLong(this::likeness))
        .orElse(-1);
  }

  /** The known headings count first, and then the filled cells. */
  long likeness(int row) {
    long known =
        row < 0
            ? 0
            : rows.get(row).stream().filter(cell -> Heading.of(cell.text()).isKnown()).count();
    return known == 0 ? 0 : known * MAX_CELLS + filled(row);
  }

  long filled(int row) {
    return rows.get(row).stream().filter(cell -> !cell.isEmpty()).count();
  }

  public static InputException tooLarge() {
    return new InputException(
        "the table has more than %d cells, the most that Takt reads.".formatted(MAX_CELLS));
  }
}
