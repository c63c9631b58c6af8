package takt.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The work of each station, task by task, against a limit. */
public record LoadChart(BigDecimal limit, List<List<Work>> stations) implements Chart {
  private static final int BAR_WIDTH = 24;

  /** One task. */
  public record Work(String id, BigDecimal time) {}

  @Override
  public String text() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "station", "load", "", "tasks"));
    for (List<Work> station : stations) {
      BigDecimal load = load(station);
      rows.add(
          List.of(
              "",
              Integer.toString(rows.size()),
              load.toPlainString(),
              bar(share(load)),
              ids(station)));
    }
    return TextReport.table(rows);
  }

  @Override
  public String html() {
    StringBuilder table = new StringBuilder("<h2>Stations</h2>\n<table class=\"loads\">\n");
    table.append(
        HtmlReport.row(
            "th", List.of("station", "load", "share of " + limit.toPlainString(), "tasks")));
    int number = 1;
    for (List<Work> station : stations) {
      table.append(
          "<tr><td>%d</td><td>%s</td><td><div class=\"bar\">%s</div></td><td>%s</td></tr>\n"
              .formatted(
                  number++,
                  load(station).toPlainString(),
                  station.stream().map(this::segment).collect(Collectors.joining()),
                  HtmlReport.escape(ids(station))));
    }
    return table.append("</table>\n").toString();
  }

  private String segment(Work work) {
    return String.format(
        Locale.ROOT,
        "<span style=\"width:%.3f%%\" title=\"%2$s: %3$s\">%2$s</span>",
        100 * share(work.time()),
        HtmlReport.escape(work.id()),
        work.time().toPlainString());
  }

  private double share(BigDecimal time) {
    return limit.signum() == 0 ? 0 : time.doubleValue() / limit.doubleValue();
  }

  private static String bar(double share) {
    int filled = (int) Math.min(BAR_WIDTH, share * BAR_WIDTH);
    return "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + (share > 1 ? "!" : "]");
  }

  private static BigDecimal load(List<Work> station) {
    return station.stream()
        .map(Work::time)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .stripTrailingZeros();
  }

  private static String ids(List<Work> station) {
    return station.stream().map(Work::id).collect(Collectors.joining(", "));
  }
}
