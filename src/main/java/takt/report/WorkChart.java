package takt.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import takt.spec.Names;

/**
 * What each operator does during one cycle, from left to right: the tasks, the setups and the
 * waiting.
 */
public record WorkChart(String title, BigDecimal cycleTime, List<Operator> operators)
    implements Drawing {
  private static final int ROW = 22;
  private static final int TOP = 30;
  private static final String SETUP = "#f6c77d";
  private static final String WAITING = "#555a60";

  /** What an operator spends time on. */
  public enum Kind {
    TASK,
    SETUP,
    WAITING
  }

  /** A stretch of time; only a task has a label. */
  public record Span(Kind kind, String label, BigDecimal start, BigDecimal end) {}

  /** One row of the chart. The stations count from 0, and one may have two operators. */
  public record Operator(int station, String name, List<Span> spans) {}

  @Override
  public String html() {
    Svg svg = new Svg();
    double left = 16 + Svg.widthOf(operators.stream().map(Operator::name), 200);
    double longest =
        Math.max(1e-9, spans().map(Span::end).reduce(cycleTime, BigDecimal::max).doubleValue());
    double scale = (Svg.WIDTH - left - 24) / longest;
    double bottom = TOP + ROW * (double) operators.size();
    for (BigDecimal tick : Svg.ticks(0, longest, 10, false)) {
      double x = left + scale * tick.doubleValue();
      svg.text(x, TOP - 6, tick.toPlainString(), "mid faint");
      svg.line(x, TOP - 3, x, bottom, Svg.FAINT);
    }
    for (int row = 0; row < operators.size(); row++) {
      double y = TOP + ROW * (double) row;
      svg.text(left - 6, y + 14, Svg.fitted(operators.get(row).name(), 200), "end");
      int tasks = 0;
      for (Span span : operators.get(row).spans()) {
        double x = left + scale * span.start().doubleValue();
        double width = scale * span.end().subtract(span.start()).doubleValue();
        String tip =
            "%s: %s to %s"
                .formatted(
                    span.kind() == Kind.TASK ? span.label() : Names.label(span.kind()),
                    span.start().toPlainString(),
                    span.end().toPlainString());
        switch (span.kind()) {
          case TASK ->
              svg.labelled(
                  x,
                  y,
                  width,
                  ROW - 3,
                  tasks++ % 2 == 0 ? Swatches.BLUE : Swatches.PALE,
                  span.label(),
                  tip);
          case SETUP -> svg.box(x, y, width, ROW - 3, SETUP, tip);
          case WAITING -> svg.box(x, y + 7, width, 5, WAITING, tip);
        }
      }
    }
    double limit = left + scale * cycleTime.doubleValue();
    svg.path(
        "M%s %dV%s".formatted(Svg.n(limit), TOP - 3, Svg.n(bottom)), Swatches.RED, "thick dashed");
    svg.text(limit, 10, "cycle time " + cycleTime.toPlainString(), "end bold");
    return HtmlReport.heading(title) + Svg.legend(legend()) + svg.end(bottom + 6);
  }

  @Override
  public Optional<ObjectNode> data() {
    TaskBars bars = new TaskBars(title, cycleTime);
    spans()
        .filter(span -> span.kind() == Kind.TASK)
        .forEach(
            span -> bars.addTask(span.label(), span.start(), span.end().subtract(span.start())));
    Map<Integer, BigDecimal> loads = new TreeMap<>();
    for (Operator operator : operators) {
      BigDecimal end =
          operator.spans().stream().map(Span::end).reduce(BigDecimal.ZERO, BigDecimal::max);
      loads.merge(operator.station(), end, BigDecimal::max);
    }
    loads.values().forEach(bars::addStation);
    return Optional.of(bars.json());
  }

  private Map<String, String> legend() {
    Map<String, String> legend = new LinkedHashMap<>();
    if (spans().anyMatch(span -> span.kind() == Kind.SETUP)) {
      legend.put("setup", SETUP);
    }
    if (spans().anyMatch(span -> span.kind() == Kind.WAITING)) {
      legend.put("waiting for the other side", WAITING);
    }
    return legend;
  }

  private Stream<Span> spans() {
    return operators.stream().flatMap(operator -> operator.spans().stream());
  }
}
