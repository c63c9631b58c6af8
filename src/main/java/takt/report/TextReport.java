package takt.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import takt.spec.Names;

/** Facts and charts as plain ASCII, which every terminal and log can show. */
public final class TextReport {
  private TextReport() {}

  /** A title, the facts in two columns, and the chart if there is one. */
  public static String render(String title, List<Fact> facts, @Nullable Chart chart) {
    StringBuilder text = new StringBuilder(Names.printable(title)).append('\n');
    text.append(
        table(facts.stream().map(fact -> List.of("", fact.label(), fact.value())).toList()));
    if (chart != null) {
      text.append('\n').append(chart.text());
    }
    return text.toString();
  }

  /** Rows of cells in left-aligned columns. */
  public static String table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(Names.printable(row.get(i)))
            .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length()) + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
