package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.report.Fact;
import takt.report.LoadChart;
import takt.report.PlanView;
import takt.report.PrecedenceChart;
import takt.report.TableChart;
import takt.report.Yamazumi;
import takt.spec.Units;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineChecker;
import takt.spec.balancing.ParallelChecker;
import takt.spec.balancing.ParallelInstance;

/**
 * The figures of a line with parallel stations. Its chart shows what each copy does in a cycle, on
 * average.
 */
public record ParallelReport(ParallelInstance instance, LineBalance line) implements LineReport {
  private static final MathContext SHOWN = new MathContext(6);

  @Override
  public ObjectNode details() {
    ObjectNode json = summary().details();
    Arrays.stream(copies()).forEach(json.putArray("copies")::add);
    return json;
  }

  @Override
  public PlanView view() {
    Units units = instance.tasks().units();
    long[] copies = copies();
    long[] loads = LineChecker.loads(instance.tasks(), line);
    List<List<String>> rows =
        IntStream.range(0, copies.length)
            .mapToObj(
                station ->
                    List.of(
                        Integer.toString(station + 1),
                        Long.toString(copies[station]),
                        units.format(loads[station]),
                        String.join(", ", line.stations().get(station))))
            .toList();
    LoadChart whole =
        LineSummary.loads(
            instance.tasks(), line, instance.tasks().times(), instance.line().cycleTime());
    LoadChart perCopy =
        new LoadChart(
            whole.limit(),
            IntStream.range(0, copies.length)
                .mapToObj(
                    station ->
                        whole.stations().get(station).stream()
                            .map(work -> shared(work, copies[station]))
                            .toList())
                .toList());
    return new PlanView(
        summary().view(new Fact("cycle time", units.format(instance.line().cycleTime()))).facts(),
        new TableChart("Stations", List.of("station", "copies", "load", "tasks"), rows),
        () ->
            List.of(
                new Yamazumi("Yamazumi chart, per copy", perCopy),
                new PrecedenceChart(whole.stations())));
  }

  private static LoadChart.Work shared(LoadChart.Work work, long copies) {
    return new LoadChart.Work(
        work.id(),
        work.time().divide(BigDecimal.valueOf(copies), SHOWN),
        work.after(),
        work.description(),
        work.moved());
  }

  private long[] copies() {
    return ParallelChecker.copies(instance, line);
  }

  private LineSummary summary() {
    return new LineSummary(
        instance.tasks(), line, instance.line().cycleTime(), (int) Arrays.stream(copies()).sum());
  }
}
