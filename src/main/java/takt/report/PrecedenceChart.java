package takt.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The precedence graph, with a column per station and a few stations per panel. A predecessor in an
 * earlier panel is named under its task, which keeps a long line legible.
 */
public record PrecedenceChart(List<List<LoadChart.Work>> stations) implements Drawing {
  private static final int BOX = 20;
  private static final String ARROW = "#5b6570";

  private record Spot(int column, double x, double y) {}

  @Override
  public String html() {
    return HtmlReport.heading("Precedence") + StationPanel.drawAll(stations.size(), this::draw);
  }

  private String draw(StationPanel panel) {
    int from = panel.from();
    int to = panel.to();
    double width = Math.min(220, Svg.WIDTH / (double) panel.slots());
    Svg svg = new Svg();
    double pitch = from == 0 ? 1.7 * BOX : 2.2 * BOX;
    double height =
        28 + pitch * stations.subList(from, to).stream().mapToInt(List::size).max().orElse(0);
    double box = 0.68 * width;
    Map<String, Spot> spots = new HashMap<>();
    for (int station = from; station < to; station++) {
      double x = (station - from) * width;
      svg.box(x + 2, 0, width - 4, height, Swatches.BLANK, "");
      svg.text(x + width / 2, 14, "station " + (station + 1), "mid bold");
      for (int place = 0; place < stations.get(station).size(); place++) {
        spots.put(
            stations.get(station).get(place).id(),
            new Spot(station, x + 0.16 * width, 28 + place * pitch));
      }
    }
    List<LoadChart.Work> tasks = stations.subList(from, to).stream().flatMap(List::stream).toList();
    tasks.forEach(
        task ->
            task.after().stream()
                .map(spots::get)
                .filter(Objects::nonNull)
                .forEach(start -> arrow(svg, start, spots.getOrDefault(task.id(), start), box)));
    for (LoadChart.Work task : tasks) {
      Spot spot = Objects.requireNonNull(spots.get(task.id()));
      String earlier =
          task.after().stream()
              .filter(id -> !spots.containsKey(id))
              .collect(Collectors.joining(", "));
      svg.labelled(
          spot.x(),
          spot.y(),
          box,
          BOX,
          Swatches.BLUE,
          task.id(),
          task.id() + (task.after().isEmpty() ? "" : ", after " + String.join(", ", task.after())));
      svg.text(
          spot.x(),
          spot.y() + BOX + 11,
          earlier.isEmpty() ? "" : Svg.fitted("after " + earlier, 0.82 * width),
          "faint");
    }
    return svg.end(height + 8);
  }

  /**
   * Within a station it goes round on the left, and past other stations it keeps between their
   * rows.
   */
  private static void arrow(Svg svg, Spot start, Spot end, double box) {
    boolean within = start.column() == end.column();
    double x = within ? start.x() : start.x() + box;
    double y = start.y() + (within ? 0.75 : 0.5) * BOX;
    double toY = end.y() + 0.5 * BOX;
    double bend = within ? Math.min(0.25 * box, 12 + Math.abs(toY - y) / 10) : 0.2 * box;
    StringBuilder path = new StringBuilder("M%s %s".formatted(Svg.n(x), Svg.n(y)));
    if (end.column() > start.column() + 1) {
      double lane = end.y() - 2 - 2.5 * ((start.column() + end.column()) % 3);
      path.append(curve(x + bend, y, x + 2 * bend, lane, bend))
          .append("H" + Svg.n(end.x() - 2 * bend))
          .append(curve(end.x() - bend, lane, end.x(), toY, bend));
    } else {
      path.append(curve(within ? x - bend : x + bend, y, end.x(), toY, bend));
    }
    svg.path(path + "m-5 -3l5 3l-5 3", ARROW, "");
  }

  /** It sets out towards the first point, and arrives at the second from the left. */
  private static String curve(double viaX, double viaY, double x, double y, double bend) {
    return "C%s %s %s %s %s %4$s"
        .formatted(Svg.n(viaX), Svg.n(viaY), Svg.n(x - bend), Svg.n(y), Svg.n(x));
  }
}
