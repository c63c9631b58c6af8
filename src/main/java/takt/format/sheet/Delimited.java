package takt.format.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import takt.spec.BadInputException;

/** Tables as text with a separator. */
public final class Delimited {
  /** What a spreadsheet would take for a formula; numbers are safe. */
  private static final Pattern FORMULA = Pattern.compile("(?s)'*([=@+\\t\\r]|-(?![\\d. -]*$)).*");

  private static final int SAMPLE = 1 << 16;

  private Delimited() {}

  /** A cell that a spreadsheet would run gets a leading apostrophe. */
  public static String guarded(String cell) {
    return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
  }

  /** The reverse of {@link #guarded}. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  /** The first rows, read leniently, to tell whether this is the separator. */
  public static Sheet top(String text, char separator, int rows) {
    return read(
        spaced(text.substring(0, Math.min(SAMPLE, text.length())), separator),
        format(separator).setLenientEof(true).setTrailingData(true).setMaxRows(rows).get());
  }

  /** Reads all the rows. As a separator, the space stands for any run of spaces. */
  public static Sheet read(String text, char separator) {
    return read(spaced(text, separator), format(separator).get());
  }

  /** Spreadsheets need a byte-order mark to take other letters than ASCII as UTF-8. */
  public static String write(Sheet sheet, char separator) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(separator).get();
    String text =
        sheet.rows().stream()
            .map(
                row ->
                    format.format(row.stream().map(cell -> guarded(cell.text())).toArray()) + "\n")
            .collect(Collectors.joining());
    return text.chars().allMatch(letter -> letter < 128) ? text : "\ufeff" + text;
  }

  private static String spaced(String text, char separator) {
    return separator == ' ' ? text.replaceAll("\\h+", " ").replaceAll("(?m)^ ", "") : text;
  }

  private static CSVFormat.Builder format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true);
  }

  private static Sheet read(String text, CSVFormat format) {
    List<List<Cell>> rows = new ArrayList<>();
    long cells = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        cells += record.size();
        if (cells > Sheet.MAX_CELLS) {
          throw Sheet.tooLarge();
        }
        rows.add(record.stream().map(Delimited::unguarded).map(Cell::typed).toList());
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          "row %d: a quote is not closed, or text follows it; quote the whole cell, and double any quote inside."
              .formatted(rows.size() + 1),
          e);
    }
    return new Sheet("", rows);
  }
}
