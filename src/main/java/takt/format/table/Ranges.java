package takt.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import takt.format.sheet.Sheet;
import takt.spec.Names;

/** Reads a column's lists of numbers and ranges, and limits how many they come to in all. */
final class Ranges {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,5})(?:(?:-|–|\\.\\.)(\\d{1,5}))?");

  private final Column column;
  private long listed;

  Ranges(Column column) {
    this.column = column;
  }

  List<Integer> read(int row) {
    List<Integer> numbers = new ArrayList<>();
    for (String entry : column.entries(row)) {
      String plain = Numerals.plain(entry).replaceAll("\\s*(-|–|\\.\\.|\\bto\\b)\\s*", "-");
      for (String part : plain.split("(\\s|/|\\bor\\b)+", -1)) {
        range(part, row).forEach(numbers::add);
      }
    }
    return numbers;
  }

  private IntStream range(String text, int row) {
    Matcher range = RANGE.matcher(text);
    int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
    int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
    listed += last - first + 1;
    if (listed > Sheet.MAX_CELLS) {
      throw column.error(
          row,
          "the column's ranges hold more than %d numbers; leave a cell empty to allow all."
              .formatted(Sheet.MAX_CELLS));
    }
    if (first == 0 || last < first) {
      throw column.error(
          row,
          "found \"%s\"; give numbers from 1, as in 1; 3-5."
              .formatted(Names.excerpt(column.text(row))));
    }
    return IntStream.rangeClosed(first, last);
  }
}
