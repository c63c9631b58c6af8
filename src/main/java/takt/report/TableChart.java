package takt.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan that reads best as a table. */
public record TableChart(String title, List<String> heading, List<List<String>> rows)
    implements Chart {
  @Override
  public String text() {
    return TextReport.table(
        Stream.concat(Stream.of(heading), rows.stream())
            .map(row -> Stream.concat(Stream.of(""), row.stream()).toList())
            .toList());
  }

  @Override
  public String html() {
    return "%s<table>\n<thead>%s</thead>\n%s</table>\n"
        .formatted(
            HtmlReport.heading(title),
            HtmlReport.row("th", heading),
            rows.stream().map(row -> HtmlReport.row("td", row)).collect(Collectors.joining()));
  }
}
