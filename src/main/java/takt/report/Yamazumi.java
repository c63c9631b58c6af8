package takt.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Each station's tasks stacked against the cycle time, in panels that fit a page. */
public record Yamazumi(String title, LoadChart loads) implements Drawing {
  private static final int PER_PANEL = 20;
  private static final int LEFT = 60;
  private static final int TOP = 22;
  private static final String MOVED = "#f6c77d";

  @Override
  public String html() {
    int count = loads.stations().size();
    int panels = Math.max(1, (count + PER_PANEL - 1) / PER_PANEL);
    int each = (count + panels - 1) / panels;
    boolean anyMoved =
        loads.stations().stream().flatMap(List::stream).anyMatch(LoadChart.Work::moved);
    return HtmlReport.heading(title)
        + Svg.legend(anyMoved ? Map.of("moved from another station", MOVED) : Map.of())
        + IntStream.range(0, panels)
            .mapToObj(
                panel ->
                    panel(
                        panel * each,
                        Math.min(count, (panel + 1) * each),
                        each,
                        panels > 2 ? 200 : 320))
            .collect(Collectors.joining());
  }

  @Override
  public Optional<ObjectNode> data() {
    TaskBars bars = new TaskBars(title, loads.limit());
    for (List<LoadChart.Work> station : loads.stations()) {
      BigDecimal start = BigDecimal.ZERO;
      for (LoadChart.Work work : station) {
        bars.addTask(work.id(), start, work.time());
        start = start.add(work.time());
      }
      bars.addStation(start);
    }
    return Optional.of(bars.json());
  }

  private String panel(int from, int to, int slots, int height) {
    Svg svg = new Svg();
    double highest =
        Math.max(
            1e-9,
            loads.stations().stream()
                .map(LoadChart::load)
                .reduce(loads.limit(), BigDecimal::max)
                .doubleValue());
    double scale = height / highest;
    double floor = TOP + (double) height;
    for (BigDecimal tick : Svg.ticks(0, highest, 6, false)) {
      svg.line(
          LEFT,
          floor - scale * tick.doubleValue(),
          Svg.WIDTH,
          floor - scale * tick.doubleValue(),
          Svg.FAINT);
      svg.text(LEFT - 6, floor - scale * tick.doubleValue() + 4, tick.toPlainString(), "end");
    }
    double width = Math.min(190, (Svg.WIDTH - LEFT) / (double) Math.max(1, slots));
    for (int station = from; station < to; station++) {
      double x = LEFT + (station - from + 0.05) * width;
      double y = floor;
      int place = 0;
      for (LoadChart.Work work : loads.stations().get(station)) {
        y -= scale * work.time().doubleValue();
        String fill = place++ % 2 == 0 ? Swatches.BLUE : Swatches.PALE;
        svg.labelled(
            x,
            y,
            0.9 * width,
            scale * work.time().doubleValue(),
            work.moved() ? MOVED : fill,
            work.id(),
            work.id() + ": " + work.time().toPlainString());
      }
      svg.text(
          x + 0.45 * width, floor + 14, (width > 80 ? "station " : "") + (station + 1), "mid bold");
      svg.text(
          x + 0.45 * width,
          floor + 28,
          Svg.fitted(
              (width > 80 ? "load " : "")
                  + LoadChart.load(loads.stations().get(station)).toPlainString(),
              width),
          "mid");
    }
    double limit = floor - scale * loads.limit().doubleValue();
    svg.path("M%d %sH%d".formatted(LEFT, Svg.n(limit), Svg.WIDTH), Swatches.RED, "thick dashed");
    svg.text(Svg.WIDTH, limit - 6, "cycle time " + loads.limit().toPlainString(), "end bold");
    return svg.end(floor + 36);
  }
}
