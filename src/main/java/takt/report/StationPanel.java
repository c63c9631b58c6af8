package takt.report;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The few stations that one panel of a chart shows, from {@code from} up to but not including
 * {@code to}.
 *
 * @param slots the stations of a full panel, so that the last one can keep the same scale
 */
record StationPanel(int from, int to, int slots) {
  private static final int MOST_SLOTS = 7;

  /** Shares the stations evenly among as few panels as will do, and draws each. */
  static String drawAll(int stations, Function<StationPanel, String> draw) {
    int panels = Math.max(1, (stations + MOST_SLOTS - 1) / MOST_SLOTS);
    int slots = Math.max(1, (stations + panels - 1) / panels);
    return IntStream.range(0, panels)
        .mapToObj(
            panel ->
                new StationPanel(
                    Math.min(stations, panel * slots),
                    Math.min(stations, (panel + 1) * slots),
                    slots))
        .map(draw)
        .collect(Collectors.joining());
  }
}
