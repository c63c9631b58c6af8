package takt.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.InputException;
import takt.io.workbook.Workbooks;

/** Finds the table in a file, if it holds one. */
public final class Tables {
  /** The start of the fields' older formats: a tag, or a line of whole numbers. */
  private static final Pattern LEGACY = Pattern.compile("\\s*(<|\\d[\\d \\t]*\n\\s*\\d)");

  private Tables() {}

  /** Whether the bytes are those of a zip archive, as a workbook is. */
  public static boolean isWorkbook(byte[] bytes) {
    if (bytes.length > 1
        && bytes[0] == (byte) 0xd0
        && bytes[1] == (byte) 0xcf
        && bytes.length % 512 == 0) {
      throw new InputException(
          "this is an old or locked Excel file; save it as .xlsx without a password, or as .csv.");
    }
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  /** The sheet of that name; without a name, the one that has known headings. */
  public static Table inWorkbook(
      byte[] bytes, String name, String decimalMark, Consumer<String> notes) {
    List<Sheet> all = Workbooks.read(bytes);
    List<Sheet> tables =
        all.stream()
            .filter(
                sheet ->
                    name.isEmpty()
                        ? sheet.headingRow() >= 0 && sheet.filled(sheet.headingRow()) > 1
                        : sheet.name().equalsIgnoreCase(name))
            .toList();
    if (tables.size() > 1 || (tables.isEmpty() && !name.isEmpty())) {
      throw new InputException(
          "the workbook has the sheets %s; choose one with --set sheet=NAME."
              .formatted(all.stream().map(Sheet::name).collect(Collectors.joining(", "))));
    }
    if (tables.isEmpty() || tables.get(0).headingRow() < 0) {
      throw withoutHeadings();
    }
    if (all.stream().filter(sheet -> !sheet.rows().isEmpty()).count() > 1 && name.isEmpty()) {
      notes.accept("only the sheet \"%s\" is read.".formatted(tables.get(0).name()));
    }
    return new Table(tables.get(0), decimalMark, false, notes);
  }

  /** The table of a plan: a workbook's first sheet that has known headings, or delimited text. */
  public static Table ofPlan(byte[] bytes, String text) {
    if (isWorkbook(bytes)) {
      return new Table(
          Workbooks.read(bytes).stream()
              .filter(sheet -> sheet.headingRow() >= 0)
              .findFirst()
              .orElseThrow(Tables::withoutHeadings),
          "",
          false,
          note -> {});
    }
    return inText(text, 1, "", note -> {})
        .orElseThrow(
            () ->
                new InputException(
                    "this is neither JSON nor a table with headings such as Task and Station, or Position and Model."));
  }

  public static Optional<Table> inText(String text, String decimalMark, Consumer<String> notes) {
    return LEGACY.matcher(text).lookingAt()
        ? Optional.empty()
        : inText(text, 2, decimalMark, notes);
  }

  /** Whether text without known headings is laid out as a table all the same. */
  public static boolean resembles(String text) {
    Sheet top = Delimited.top(text, Delimited.separator(text));
    return !LEGACY.matcher(text).lookingAt()
        && top.rows().size() > 2
        && IntStream.range(0, top.rows().size()).filter(row -> top.filled(row) > 1).count() * 3
            >= 2L * top.rows().size();
  }

  public static InputException withoutHeadings() {
    return new InputException(
        "none of the first %d rows has headings that Takt knows, such as Task, Time and Predecessors, or Model and Demand; add them."
            .formatted(Sheet.TOP));
  }

  private static Optional<Table> inText(
      String text, int fewestColumns, String decimalMark, Consumer<String> notes) {
    char separator = Delimited.separator(text);
    Sheet top = Delimited.top(text, separator);
    if (top.headingRow() < 0 || top.filled(top.headingRow()) < fewestColumns) {
      return Optional.empty();
    }
    Sheet sheet = Delimited.read(text, separator);
    return sheet.headingRow() < 0
        ? Optional.empty()
        : Optional.of(new Table(sheet, decimalMark, separator == ',', notes));
  }
}
