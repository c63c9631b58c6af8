package takt.format.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.TextFiles;
import takt.format.sheet.Delimited;
import takt.format.sheet.Markdown;
import takt.format.sheet.Sheet;
import takt.format.workbook.Workbooks;

/**
 * The sheets of one file, and how the file held them.
 *
 * @param separator the character between the cells of a text; {@link #WORKBOOK} for a workbook
 */
public record SheetFile(List<Sheet> sheets, char separator) {
  private static final char WORKBOOK = 0;
  private static final Pattern STATED_SEPARATOR = Pattern.compile("(?i)\"?sep=[,;|\t]\"?\n");

  private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*$");

  /** A comma may be a decimal mark or part of a list, so it is the last choice. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  /** A workbook, or text in Unicode or Windows-1252. */
  public static SheetFile of(byte[] bytes) {
    return Workbooks.isWorkbook(bytes)
        ? ofWorkbook(bytes)
        : ofText(TextFiles.decode(bytes, "", () -> {}));
  }

  public static SheetFile ofWorkbook(byte[] bytes) {
    return new SheetFile(Workbooks.read(bytes), WORKBOOK);
  }

  public static SheetFile ofText(String pasted) {
    String text = CODE_FENCE.matcher(pasted).replaceAll("");
    if (Markdown.resembles(text)) {
      return new SheetFile(List.of(Markdown.read(text)), '|');
    }
    char separator = separatorOf(text);
    return new SheetFile(List.of(Delimited.read(text, separator)), separator);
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

  boolean isWorkbook() {
    return separator == WORKBOOK;
  }

  /** How well a separator cuts the first rows: by known headings, and then by rows that it cuts. */
  private record Fit(char separator, int knownHeadings, long cutRows) {
    static Fit of(String text, char separator) {
      Area top = Area.of(Delimited.top(text, separator, HeadingLine.TOP));
      int known =
          Stream.of(top, top.turned())
              .mapToInt(area -> HeadingLine.in(area).map(HeadingLine::known).orElse(0))
              .max()
              .orElseThrow();
      return new Fit(
          separator,
          known > 1 ? known : 0,
          IntStream.range(0, top.lines()).filter(line -> top.filled(line) > 1).count());
    }
  }

  private static char separatorOf(String text) {
    if (STATED_SEPARATOR.matcher(text).lookingAt()) {
      return text.charAt(text.indexOf('=') + 1);
    }
    Fit best =
        SEPARATORS.stream()
            .filter(separator -> text.indexOf(separator) >= 0)
            .map(separator -> Fit.of(text, separator))
            .filter(fit -> fit.cutRows > 0)
            .max(Comparator.comparingInt(Fit::knownHeadings).thenComparingLong(Fit::cutRows))
            .orElse(new Fit(',', 0, 0));
    return best.knownHeadings == 0 && isSpaced(text) ? ' ' : best.separator;
  }

  /** Spaces separate the cells only if the first line is nothing but names of columns. */
  public static boolean isSpaced(String text) {
    List<String> words = List.of(text.strip().lines().findFirst().orElse("").split("\\h+", 20));
    return words.size() > 2
        && words.stream().allMatch(word -> word.matches("\\w+") && Heading.of(word).isKnown());
  }
}
