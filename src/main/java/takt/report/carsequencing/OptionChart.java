package takt.report.carsequencing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import takt.report.SequenceChart;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Sequence;

/**
 * The chart of a sequence, with a strip per option that marks each car that is one too many for a
 * window.
 */
final class OptionChart {
  private OptionChart() {}

  static SequenceChart of(Orders orders, Sequence sequence) {
    Map<String, List<String>> options =
        orders.models().stream().collect(Collectors.toMap(CarModel::id, CarModel::options));
    List<List<String>> cars =
        sequence.cars().stream().map(id -> options.getOrDefault(id, List.of())).toList();
    return new SequenceChart(sequence.cars(), strips(orders.rules(), cars, 0));
  }

  /**
   * The strips of cars that are given by their options. Those before {@code first} fill windows but
   * are not shown.
   */
  static List<SequenceChart.Strip> strips(
      List<RatioRule> rules, List<List<String>> cars, int first) {
    return rules.stream()
        .map(
            rule ->
                new SequenceChart.Strip(
                    rule.toString(), marks(rule, cars).subList(first, cars.size())))
        .toList();
  }

  private static List<SequenceChart.Mark> marks(RatioRule rule, List<List<String>> cars) {
    List<SequenceChart.Mark> marks = new ArrayList<>();
    int inWindow = 0;
    for (int end = 0; end < cars.size(); end++) {
      if (end >= rule.window() && marks.get(end - rule.window()) != SequenceChart.Mark.WITHOUT) {
        inWindow--;
      }
      if (cars.get(end).contains(rule.option())) {
        marks.add(++inWindow > rule.max() ? SequenceChart.Mark.OVER : SequenceChart.Mark.WITH);
      } else {
        marks.add(SequenceChart.Mark.WITHOUT);
      }
    }
    return marks;
  }
}
