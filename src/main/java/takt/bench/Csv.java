package takt.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import takt.format.TextFiles;
import takt.format.sheet.Delimited;
import takt.spec.BadInputException;

/** Tables with a header line. */
final class Csv {
  /** A row by column name, in lower case, and the line where it ends. */
  record Row(Path file, long line, Map<String, String> cells) {
    /** The cell, or empty text if the table has no such column. */
    String get(String column) {
      return cells.getOrDefault(column, "");
    }

    BadInputException error(String cause) {
      return new BadInputException("%s: line %d: %s".formatted(file, line, cause));
    }
  }

  private Csv() {}

  /** Reads a table separated by commas, semicolons or tabs, whichever its header has first. */
  static List<Row> read(Path file, List<String> requiredColumns) {
    String text = text(file);
    Matcher separator = Pattern.compile("[,;\t]").matcher(text);
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator.find() ? separator.group() : ",")
            .setIgnoreSurroundingSpaces(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      List<String> header = List.of();
      List<Row> rows = new ArrayList<>();
      for (CSVRecord record : parser) {
        if (record.stream().allMatch(String::isBlank)) {
          continue;
        }
        Row row = new Row(file, parser.getCurrentLineNumber(), new HashMap<>());
        if (header.isEmpty()) {
          header = header(record, requiredColumns, row);
        } else {
          rows.add(fill(row, header, record));
        }
      }
      return rows;
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException("%s: not a valid table: %s".formatted(file, e.getMessage()), e);
    }
  }

  /**
   * One line; a cell that a spreadsheet would run gets a leading apostrophe, which reading drops.
   */
  static String line(List<String> cells) {
    return CSVFormat.DEFAULT.format(cells.stream().map(Delimited::guarded).toArray()) + "\n";
  }

  /** The one spelling of a heading: "Paper value" is {@code paper_value}. */
  static String columnName(String heading) {
    return tidy(heading).toLowerCase(Locale.ROOT).replaceAll("[ -]+", "_");
  }

  private static String text(Path file) {
    try {
      return TextFiles.read(file);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private static List<String> header(CSVRecord record, List<String> required, Row place) {
    List<String> header = record.stream().map(Csv::columnName).toList();
    for (String column : required) {
      if (!header.contains(column)) {
        throw place.error(
            "the header has no column \"%s\"; it needs %s."
                .formatted(column, String.join(", ", required)));
      }
    }
    for (String column : header) {
      if (!column.isEmpty() && header.indexOf(column) != header.lastIndexOf(column)) {
        throw place.error("the column \"%s\" appears twice; keep one.".formatted(column));
      }
    }
    return header;
  }

  private static Row fill(Row row, List<String> header, CSVRecord record) {
    if (record.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank())) {
      throw row.error(
          "there are %d cells under %d headings; quote any cell that holds the separator."
              .formatted(record.size(), header.size()));
    }
    for (int column = 0; column < Math.min(header.size(), record.size()); column++) {
      String cell = tidy(record.get(column));
      row.cells().put(header.get(column), Delimited.unguarded(cell));
    }
    return row;
  }

  private static String tidy(String cell) {
    return cell.replace('\u00a0', ' ').strip();
  }
}
