package takt.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The work of each station, task by task, against a limit. */
public record LoadChart(BigDecimal limit, List<List<Work>> stations) implements Chart {
  private static final int BAR_WIDTH = 24;

  /** One task. */
  public record Work(
      String id, BigDecimal time, List<String> after, String description, boolean moved) {}

  @Override
  public String text() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "station", "load", "", "tasks"));
    for (List<Work> station : stations) {
      BigDecimal load = load(station);
      rows.add(
          List.of(
              "",
              Integer.toString(rows.size()),
              load.toPlainString(),
              bar(share(load)),
              ids(station)));
    }
    return TextReport.table(rows);
  }

  @Override
  public String html() {
    List<List<String>> rows =
        IntStream.range(0, stations.size())
            .mapToObj(
                number ->
                    List.of(
                        Integer.toString(number + 1),
                        load(stations.get(number)).toPlainString(),
                        stations.get(number).stream()
                            .map(
                                work ->
                                    work.id()
                                        + (work.description().isEmpty()
                                            ? ""
                                            : " (" + work.description() + ")"))
                            .collect(Collectors.joining(", "))))
            .toList();
    return new TableChart("Stations", List.of("station", "load", "tasks"), rows).html();
  }

  private double share(BigDecimal time) {
    return limit.signum() == 0 ? 0 : time.doubleValue() / limit.doubleValue();
  }

  private static String bar(double share) {
    int filled = (int) Math.min(BAR_WIDTH, share * BAR_WIDTH);
    return "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + (share > 1 ? "!" : "]");
  }

  static BigDecimal load(List<Work> station) {
    return station.stream()
        .map(Work::time)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .stripTrailingZeros();
  }

  private static String ids(List<Work> station) {
    return station.stream().map(Work::id).collect(Collectors.joining(", "));
  }
}
