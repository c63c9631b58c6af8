package takt.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import takt.spec.Units;

/** One picture, as wide as the page. All text passes through {@link HtmlReport#escape}. */
final class Svg {
  static final int WIDTH = 1000;

  static final String FAINT = "#d5d9de";

  /** The width of a letter, on the generous side. */
  static final double LETTER = 6.4;

  private static final int LINE = 18;

  private final StringBuilder body = new StringBuilder();

  /** The start of a text that fits a width; nothing if too little of it would. */
  static String fitted(String text, double width) {
    int letters = (int) (width / LETTER);
    if (text.codePointCount(0, text.length()) <= letters) {
      return text;
    }
    return letters < 4 ? "" : text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
  }

  static double widthOf(Stream<String> texts, double most) {
    return Math.min(most, LETTER * texts.mapToInt(String::length).max().orElse(0));
  }

  /** Round values that cover a range in about this many steps. */
  static List<BigDecimal> ticks(double low, double high, int count, boolean whole) {
    double rough = Math.max(high > low ? (high - low) / count : 1, whole ? 1 : 1e-9);
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
    BigDecimal step =
        IntStream.of(1, 2, 5, 10)
            .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
            .filter(size -> size.doubleValue() >= rough * 0.999)
            .findFirst()
            .orElseThrow();
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step.doubleValue() - 1e-9),
            (long) Math.floor(high / step.doubleValue() + 1e-9))
        .limit(2L * count + 2)
        .mapToObj(multiple -> Units.plain(step.multiply(BigDecimal.valueOf(multiple))))
        .toList();
  }

  /** The tip shows under the pointer. */
  void box(double x, double y, double width, double height, String fill, String tip) {
    body.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\""
            .formatted(n(x), n(y), n(Math.max(0, width)), n(Math.max(0, height)), fill));
    body.append(tip.isEmpty() ? "/>" : "><title>" + HtmlReport.escape(tip) + "</title></rect>");
  }

  /** A box with as much of its label as fits. */
  void labelled(
      double x, double y, double width, double height, String fill, String label, String tip) {
    box(x, y, width, height, fill, tip);
    if (height >= 11) {
      text(
          x + width / 2,
          y + height / 2 + 4,
          fitted(label, width),
          Swatches.isDark(fill) ? "mid light" : "mid");
    }
  }

  /** The style is empty, or has the classes mid, end, light and bold. */
  void text(double x, double y, String text, String style) {
    if (!text.isEmpty()) {
      body.append(
          "<text x=\"%s\" y=\"%s\" class=\"%s\">%s</text>"
              .formatted(n(x), n(y), style, HtmlReport.escape(text)));
    }
  }

  /** Text that reads upwards from a point. */
  void upright(double x, double y, String text, String style) {
    body.append(
        "<text transform=\"translate(%s %s) rotate(-90)\" class=\"%s\">%s</text>"
            .formatted(n(x), n(y), style, HtmlReport.escape(text)));
  }

  void line(double x, double y, double toX, double toY, String color) {
    path("M%s %sL%s %s".formatted(n(x), n(y), n(toX), n(toY)), color, "");
  }

  /** The style is empty, dashed or thick. */
  void path(String points, String color, String style) {
    body.append("<path d=\"%s\" stroke=\"%s\" class=\"%s\"/>".formatted(points, color, style));
  }

  void dot(double x, double y, double radius, String color, String tip) {
    body.append(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"><title>%s</title></circle>"
            .formatted(n(x), n(y), n(radius), color, HtmlReport.escape(tip)));
  }

  String end(double height) {
    return "<svg viewBox=\"0 0 %d %s\" role=\"img\">%s</svg>\n".formatted(WIDTH, n(height), body);
  }

  /** A key to the fills, by their names. */
  static String legend(Map<String, String> fills) {
    Svg svg = new Svg();
    double x = 0;
    double y = 0;
    for (Map.Entry<String, String> entry : fills.entrySet()) {
      String name = fitted(entry.getKey(), WIDTH / 2.0);
      double width = 34 + LETTER * name.length();
      y += x + width > WIDTH ? LINE : 0;
      x = x + width > WIDTH ? 0 : x;
      svg.box(x, y + 2, 12, 12, entry.getValue(), "");
      svg.text(x + 16, y + 12, name, "");
      x += width;
    }
    return fills.isEmpty() ? "" : svg.end(y + LINE);
  }

  /** A coordinate, to a tenth. */
  static String n(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
