package takt.report;

import java.util.List;

/**
 * A U from above: the units run out along the front leg and return along the back, past each
 * station twice.
 */
public record UChart(List<Station> stations) implements Drawing {
  private static final int BOX = 18;
  private static final int BEND = 50;
  private static final int AISLE = 56;
  private static final String TRACK = "#5b6570";

  /** A station, with what is said of it between the legs, and the ids of its tasks on each. */
  public record Station(String caption, List<String> front, List<String> back) {}

  @Override
  public String html() {
    return HtmlReport.heading("The U") + StationPanel.drawAll(stations.size(), this::draw);
  }

  private String draw(StationPanel panel) {
    Svg svg = new Svg();
    List<Station> shown = stations.subList(panel.from(), panel.to());
    double width = Math.min(200, (Svg.WIDTH - 2.0 * BEND) / panel.slots());
    double front =
        10
            + (BOX + 2.0)
                * shown.stream().mapToInt(station -> station.front().size()).max().orElse(0);
    double back = front + AISLE;
    double height =
        back
            + 12
            + (BOX + 2.0)
                * shown.stream().mapToInt(station -> station.back().size()).max().orElse(0);
    for (int at = 0; at < shown.size(); at++) {
      double x = BEND + at * width;
      svg.box(x + 2, 0, width - 4, height, Swatches.BLANK, "");
      svg.text(x + width / 2, front + 24, "station " + (panel.from() + at + 1), "mid bold");
      svg.text(x + width / 2, front + 40, Svg.fitted(shown.get(at).caption(), width - 8), "mid");
      stack(
          svg,
          shown.get(at).front(),
          x,
          front - 4 - (BOX + 2.0) * shown.get(at).front().size(),
          width,
          Swatches.BLUE);
      stack(svg, shown.get(at).back(), x, back + 6, width, Swatches.PALE);
    }
    String end = Svg.n(BEND + shown.size() * width);
    String turn =
        panel.to() == stations.size()
            ? "A%1$d %1$d 0 0 1 ".formatted(AISLE / 2)
            : "m-8 -5l8 5l-8 5M";
    svg.path(
        "M4 %sH%s%s%s %sH4m8 -5l-8 5l8 5".formatted(Svg.n(front), end, turn, end, Svg.n(back)),
        TRACK,
        "thick");
    svg.text(4, front - 6, "front", "faint");
    svg.text(4, back + 18, "back", "faint");
    return svg.end(height + 8);
  }

  private static void stack(
      Svg svg, List<String> tasks, double x, double top, double width, String fill) {
    for (int place = 0; place < tasks.size(); place++) {
      svg.labelled(
          x + 10,
          top + (BOX + 2.0) * place,
          width - 20,
          BOX,
          fill,
          tasks.get(place),
          tasks.get(place));
    }
  }
}
