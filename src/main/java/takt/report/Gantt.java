package takt.report;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The units' times at each station, in panels of a few dozen units. */
public record Gantt(List<String> stations, List<Bar> bars) implements Drawing {
  private static final int UNITS_PER_PANEL = 36;
  private static final int ROW = 16;
  private static final String BLOCKED = "#555a60";

  /** A unit at a station. From {@code end} until it leaves, it blocks the station. */
  public record Bar(int station, String model, double start, double end, double leaves) {}

  @Override
  public String html() {
    Map<String, String> fills = Swatches.of(bars.stream().map(Bar::model));
    Map<String, String> legend =
        new LinkedHashMap<>(fills.size() <= UNITS_PER_PANEL ? fills : Map.of());
    if (bars.stream().anyMatch(bar -> bar.leaves() > bar.end())) {
      legend.put("done, but blocked", BLOCKED);
    }
    int panels =
        Math.max(1, (bars.size() / stations.size() + UNITS_PER_PANEL - 1) / UNITS_PER_PANEL);
    double span = Math.max(1e-9, bars.stream().mapToDouble(Bar::leaves).max().orElse(1) / panels);
    return HtmlReport.heading("Gantt chart")
        + Svg.legend(legend)
        + IntStream.range(0, panels)
            .mapToObj(panel -> panel(panel * span, (panel + 1) * span, fills))
            .collect(Collectors.joining());
  }

  private String panel(double from, double to, Map<String, String> fills) {
    Svg svg = new Svg();
    double left = 16 + Svg.widthOf(stations.stream(), 150);
    DoubleUnaryOperator x =
        time ->
            left
                + (Math.max(from, Math.min(to, time)) - from)
                    / (to - from)
                    * (Svg.WIDTH - left - 24);
    for (BigDecimal tick : Svg.ticks(from, to, 10, false)) {
      svg.text(x.applyAsDouble(tick.doubleValue()), 11, tick.toPlainString(), "mid faint");
      svg.line(
          x.applyAsDouble(tick.doubleValue()),
          14,
          x.applyAsDouble(tick.doubleValue()),
          ROW * (stations.size() + 1.0),
          Svg.FAINT);
    }
    IntStream.range(0, stations.size())
        .forEach(
            station ->
                svg.text(
                    left - 6,
                    ROW * (station + 1.0) + 12,
                    Svg.fitted(stations.get(station), 150),
                    "end"));
    for (Bar bar : bars) {
      if (bar.leaves() > from && bar.start() < to) {
        double y = ROW * (bar.station() + 1.0);
        svg.labelled(
            x.applyAsDouble(bar.start()),
            y,
            x.applyAsDouble(bar.end()) - x.applyAsDouble(bar.start()),
            ROW - 2,
            fills.getOrDefault(bar.model(), Swatches.BLUE),
            bar.model(),
            bar.model());
        if (bar.leaves() > bar.end()) {
          svg.box(
              x.applyAsDouble(bar.end()),
              y + 5,
              x.applyAsDouble(bar.leaves()) - x.applyAsDouble(bar.end()),
              4,
              BLOCKED,
              "");
        }
      }
    }
    return svg.end(ROW * (stations.size() + 1.5));
  }
}
