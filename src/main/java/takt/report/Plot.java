package takt.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import takt.spec.Units;

/** Lines or points over two axes. */
public record Plot(String title, String across, String up, List<Series> series) implements Drawing {
  private static final List<String> COLORS = List.of("#2f62b5", "#d9822b", "#2f8a4f");
  private static final int HEIGHT = 300;
  private static final int LEFT = 96;
  private static final int MOST_DOTS = 120;

  /** With {@code steps}, a value holds until the next. */
  public record Series(String name, boolean steps, List<Point> points) {}

  /** One value. */
  public record Point(double x, double y) {}

  @Override
  public String html() {
    List<Point> all = series.stream().flatMap(each -> each.points().stream()).toList();
    if (all.isEmpty()) {
      return "";
    }
    Svg svg = new Svg();
    Scale x = Scale.over(all.stream().mapToDouble(Point::x).toArray(), LEFT, Svg.WIDTH - 30);
    Scale y = Scale.over(all.stream().mapToDouble(Point::y).toArray(), HEIGHT - 40, 8);
    for (BigDecimal tick : x.ticks(10)) {
      svg.line(x.at(tick.doubleValue()), y.first(), x.at(tick.doubleValue()), y.last(), Svg.FAINT);
      svg.text(x.at(tick.doubleValue()), HEIGHT - 26, tick.toPlainString(), "mid");
    }
    for (BigDecimal tick : y.ticks(6)) {
      svg.line(x.first(), y.at(tick.doubleValue()), x.last(), y.at(tick.doubleValue()), Svg.FAINT);
      svg.text(LEFT - 6, y.at(tick.doubleValue()) + 4, tick.toPlainString(), "end");
    }
    svg.text(Svg.WIDTH / 2.0, HEIGHT - 6, across, "mid bold");
    svg.upright(12, HEIGHT / 2.0 - 16, Svg.fitted(up, HEIGHT - 40), "mid bold");
    Map<String, String> legend = new LinkedHashMap<>();
    series.forEach(each -> legend.put(each.name(), COLORS.get(legend.size() % COLORS.size())));
    for (int number = series.size() - 1; number >= 0; number--) {
      draw(svg, series.get(number), x, y, number);
    }
    return HtmlReport.heading(title)
        + (series.size() > 1 ? Svg.legend(legend) : "")
        + svg.end(HEIGHT);
  }

  private static void draw(Svg svg, Series series, Scale x, Scale y, int number) {
    String color = COLORS.get(number % COLORS.size());
    StringBuilder path = new StringBuilder();
    for (Point point : series.points()) {
      path.append(
          (path.isEmpty() ? "M%s %s" : series.steps() ? "H%sV%s" : "L%s %s")
              .formatted(Svg.n(x.at(point.x())), Svg.n(y.at(point.y()))));
      if (series.points().size() <= MOST_DOTS) {
        svg.dot(
            x.at(point.x()),
            y.at(point.y()),
            number == 0 ? 3.5 : 5,
            color,
            Units.plain(BigDecimal.valueOf(point.x()))
                + ", "
                + Units.plain(BigDecimal.valueOf(point.y())));
      }
    }
    svg.path(path.toString(), color, number == 0 ? "thick" : "thick dashed");
  }

  /** From values to coordinates, with a margin. */
  private record Scale(double low, double high, double first, double last, boolean whole) {
    static Scale over(double[] values, double first, double last) {
      double low = Arrays.stream(values).min().orElseThrow();
      double high = Arrays.stream(values).max().orElseThrow();
      boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
      double margin =
          high > low ? 0.04 * (high - low) : Math.max(whole ? 1 : 1e-6, 0.05 * Math.abs(low));
      return new Scale(low - margin, high + margin, first, last, whole);
    }

    double at(double value) {
      return first + (value - low) / (high - low) * (last - first);
    }

    List<BigDecimal> ticks(int count) {
      return Svg.ticks(low, high, count, whole);
    }
  }
}
