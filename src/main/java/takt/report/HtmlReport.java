package takt.report;

import java.util.List;
import java.util.stream.Collectors;
import takt.spec.Names;

/** One page that needs no network and no script. All text passes through {@link #escape}. */
public final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      body { font: 14px/1.4 system-ui, sans-serif; color: #222; margin: 2em auto; max-width: 1000px; padding: 0 1em; }
      h1, td { overflow-wrap: anywhere; }
      h2 { font-size: 120%; margin: 1.4em 0 .4em; break-after: avoid; }
      table { border-collapse: collapse; }
      tr, svg { break-inside: avoid; }
      th, td { padding: .15em 1.2em .15em 0; text-align: left; vertical-align: top; border-bottom: 1px solid #e6e8eb; }
      svg { display: block; width: 100%; margin-bottom: .4em; font-size: 11px; print-color-adjust: exact; }
      rect { stroke: #0003; stroke-width: .4; }
      path { fill: none; }
      text { fill: #222; pointer-events: none; }
      .mid { text-anchor: middle; } .end { text-anchor: end; } .bold { font-weight: 600; }
      .light { fill: #fff; } .faint { fill: #68707a; font-size: 10px; }
      .thick { stroke-width: 2; } .dashed { stroke-dasharray: 6 4; }
      @page { margin: 12mm; }
      @media print { body { margin: 0; font-size: 11px; } }
      </style>
      """;

  private HtmlReport() {}

  public static String render(String title, List<Fact> facts, List<Drawing> drawings) {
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
    drawings.forEach(drawing -> page.append(drawing.html()));
    return page.append("</body>\n</html>\n").toString();
  }

  static String heading(String title) {
    return "<h2>" + escape(title) + "</h2>\n";
  }

  static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + escape(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  static String escape(String text) {
    return Names.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
