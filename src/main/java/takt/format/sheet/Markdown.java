package takt.format.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Markdown tables, as wikis and chats hold them. Each line of the text is a row of the sheet. */
public final class Markdown {
  private static final Pattern RULE =
      Pattern.compile("(?m)^(?=[^|+\n]*+[|+])(?=[^-\n]*+-)[-:|+= \t]++$");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern EMPHASIS = Pattern.compile("(\\*\\*?|__|`)(\\S.{0,500}?)\\1");
  private static final Pattern LINE_BREAK = Pattern.compile("(?i)<br ?/?>");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");

  private Markdown() {}

  /** Whether the text has the rule of dashes that stands under a table's headings. */
  public static boolean resembles(String text) {
    return RULE.matcher(text)
        .results()
        .anyMatch(rule -> rule.group().contains("--") || rule.group().contains(":-"));
  }

  /** The tables of a text. The prose around them and their rules become empty rows. */
  public static Sheet read(String text) {
    List<List<Cell>> rows = new ArrayList<>();
    long cells = 0;
    for (String line : text.split("\n", -1)) {
      boolean isRow = BAR.matcher(line).find() && !RULE.matcher(line).matches();
      rows.add(isRow ? cells(line.strip()) : List.of());
      cells += 1L + rows.get(rows.size() - 1).size();
      if (cells > Sheet.MAX_CELLS) {
        throw Sheet.tooLarge();
      }
    }
    return new Sheet("", rows);
  }

  private static List<Cell> cells(String line) {
    return BAR.splitAsStream(line.startsWith("|") ? line.substring(1) : line)
        .map(cell -> EMPHASIS.matcher(cell).replaceAll("$2"))
        .map(cell -> LINE_BREAK.matcher(cell).replaceAll("\n"))
        .map(cell -> Cell.typed(ESCAPE.matcher(cell).replaceAll("$1")))
        .toList();
  }
}
