package takt.report;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One page that needs no network and no script. All text passes through {@link #escape}. */
public final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body { font: 15px/1.4 system-ui, sans-serif; margin: 2em auto; max-width: 70em; padding: 0 1em; }
      table { border-collapse: collapse; }
      th, td { padding: .2em 1em .2em 0; text-align: left; vertical-align: top; }
      .loads { width: 100%; }
      .loads td:nth-child(3) { width: 50%; }
      .bar { display: flex; height: 1.5em; background: #eee; print-color-adjust: exact; }
      .bar span { background: #b7d3ee; overflow: hidden; white-space: nowrap; font-size: 75%;
        line-height: 2; text-align: center; }
      .bar span:nth-child(even) { background: #8fb9e0; }
      .strip { margin-bottom: 1em; font-size: 75%; print-color-adjust: exact; break-inside: avoid; }
      .strip td { padding: .1em .3em; min-width: 1.4em; text-align: center; border: 1px solid #ddd; }
      .with { background: #8fb9e0; }
      .over { background: #c0392b; color: #fff; }
      </style>
      """;

  private HtmlReport() {}

  /** The page for a result; the first row of {@code trace} is its heading. */
  public static String render(
      String title, List<Fact> facts, @Nullable Chart chart, List<List<String>> trace) {
    StringBuilder page = new StringBuilder(HEAD);
    page.append(
        "<title>%1$s</title>\n</head>\n<body>\n<h1>%1$s</h1>\n<table>\n".formatted(escape(title)));
    facts.forEach(
        fact ->
            page.append(
                "<tr><th>"
                    + escape(fact.label())
                    + "</th><td>"
                    + escape(fact.value())
                    + "</td></tr>\n"));
    page.append("</table>\n");
    if (chart != null) {
      page.append(chart.html());
    }
    page.append("<h2>Progress</h2>\n<table>\n").append(row("th", trace.get(0)));
    trace.stream().skip(1).forEach(cells -> page.append(row("td", cells)));
    return page.append("</table>\n</body>\n</html>\n").toString();
  }

  static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + escape(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
