package takt.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sequence of cars, with their colours if they have any and a strip per option, in blocks that
 * fit a page.
 */
public record SequenceChart(List<String> cars, List<String> colors, List<Strip> strips)
    implements Chart {
  private static final int TEXT_WIDTH = 80;
  private static final int CARS_PER_TABLE = 30;

  public SequenceChart(List<String> cars, List<Strip> strips) {
    this(cars, List.of(), strips);
  }

  /** What a strip shows for one car. */
  public enum Mark {
    WITHOUT(".", "<td></td>"),
    WITH("x", "<td class=\"with\">x</td>"),
    /** The car has the option, and is one too many for the window that ends with it. */
    OVER("!", "<td class=\"over\">!</td>");

    private final String text;
    private final String html;

    Mark(String text, String html) {
      this.text = text;
      this.html = html;
    }
  }

  /** One option, with a mark per car. */
  public record Strip(String label, List<Mark> marks) {}

  @Override
  public String text() {
    int width =
        Stream.concat(cars.stream(), colors.stream()).mapToInt(String::length).max().orElse(1);
    int perBlock = Math.max(5, TEXT_WIDTH / (width + 1) / 5 * 5);
    List<List<String>> rows = new ArrayList<>();
    for (int from = 0; from < cars.size(); from += perBlock) {
      int to = Math.min(cars.size(), from + perBlock);
      if (from > 0) {
        rows.add(List.of());
      }
      rows.add(List.of("", heading(from, to), spaced(cars.subList(from, to).stream(), width)));
      if (!colors.isEmpty()) {
        rows.add(List.of("", "colour", spaced(colors.subList(from, to).stream(), width)));
      }
      for (Strip strip : strips) {
        rows.add(
            List.of(
                "",
                strip.label(),
                spaced(strip.marks().subList(from, to).stream().map(mark -> mark.text), width)));
      }
    }
    return TextReport.table(rows);
  }

  @Override
  public String html() {
    StringBuilder page = new StringBuilder("<h2>Sequence</h2>\n");
    for (int from = 0; from < cars.size(); from += CARS_PER_TABLE) {
      int to = Math.min(cars.size(), from + CARS_PER_TABLE);
      page.append("<table class=\"strip\">\n");
      page.append(row(heading(from, to), cells(cars.subList(from, to))));
      if (!colors.isEmpty()) {
        page.append(row("colour", cells(colors.subList(from, to))));
      }
      for (Strip strip : strips) {
        page.append(
            row(strip.label(), strip.marks().subList(from, to).stream().map(mark -> mark.html)));
      }
      page.append("</table>\n");
    }
    return page.toString();
  }

  private static Stream<String> cells(List<String> texts) {
    return texts.stream().map(text -> "<td>" + HtmlReport.escape(text) + "</td>");
  }

  private static String heading(int from, int to) {
    return "cars %d-%d".formatted(from + 1, to);
  }

  private static String spaced(Stream<String> cells, int width) {
    return cells
        .map(cell -> cell + " ".repeat(width - cell.length()))
        .collect(Collectors.joining(" "));
  }

  private static String row(String label, Stream<String> cells) {
    return cells.collect(
        Collectors.joining("", "<tr><th>" + HtmlReport.escape(label) + "</th>", "</tr>\n"));
  }
}
