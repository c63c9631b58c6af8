package takt.report;

import java.math.BigDecimal;
import java.util.List;

/** The work of each station, task by task, against a limit. */
public record LoadChart(BigDecimal limit, List<List<Work>> stations) {
  /** One task. */
  public record Work(String id, BigDecimal time) {}

  static BigDecimal load(List<Work> station) {
    return station.stream()
        .map(Work::time)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .stripTrailingZeros();
  }

  /** The share of the limit that an amount of time takes. */
  double share(BigDecimal time) {
    return limit.signum() == 0 ? 0 : time.doubleValue() / limit.doubleValue();
  }
}
