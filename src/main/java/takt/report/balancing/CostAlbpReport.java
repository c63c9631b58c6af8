package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Json;
import takt.report.Drawing;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.PrecedenceChart;
import takt.report.TableChart;
import takt.report.Yamazumi;
import takt.spec.Units;
import takt.spec.balancing.CostAlbpChecker;
import takt.spec.balancing.CostAlbpInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineChecker;

/**
 * The figures of a line of the cost problem, with each model's loads and each station's resources.
 */
public record CostAlbpReport(CostAlbpInstance instance, LineBalance line) implements LineReport {
  @Override
  public ObjectNode details() {
    ObjectNode json = Json.object().put("stations", line.stations().size());
    ObjectNode loads = json.putObject("loads");
    instance
        .models()
        .forEach(
            model ->
                Arrays.stream(LineChecker.sums(instance.tasks(), line, model.times()))
                    .mapToObj(instance.tasks().units()::toUser)
                    .forEach(loads.putArray(model.id())::add));
    ArrayNode resources = json.putArray("resources");
    line.stations().forEach(ids -> resourceIds(ids).forEach(resources.addArray()::add));
    return LineSummary.withMoves(json, instance.tasks(), line);
  }

  @Override
  public PlanView view() {
    Units units = instance.tasks().units();
    List<String> heading =
        Stream.of(
                Stream.of("station"),
                instance.models().stream()
                    .map(model -> "%s (%s)".formatted(model.id(), units.format(model.cycleTime()))),
                Stream.of("resources", "tasks"))
            .flatMap(part -> part)
            .toList();
    List<long[]> loads =
        instance.models().stream()
            .map(model -> LineChecker.sums(instance.tasks(), line, model.times()))
            .toList();
    List<List<String>> rows =
        IntStream.range(0, line.stations().size())
            .mapToObj(
                station ->
                    Stream.of(
                            Stream.of(Integer.toString(station + 1)),
                            loads.stream().map(load -> units.format(load[station])),
                            Stream.of(
                                String.join(", ", resourceIds(line.stations().get(station))),
                                String.join(", ", line.stations().get(station))))
                        .flatMap(part -> part)
                        .toList())
            .toList();
    return new PlanView(
        Stream.concat(
                Stream.of(new Fact("stations", Integer.toString(rows.size()))),
                LineSummary.movesFact(instance.tasks(), line))
            .toList(),
        new TableChart("Stations", heading, rows),
        () -> drawings());
  }

  private List<Drawing> drawings() {
    List<Yamazumi> charts =
        instance.models().stream()
            .map(
                model ->
                    new Yamazumi(
                        "Yamazumi chart of model " + model.id(),
                        LineSummary.loads(
                            instance.tasks(), line, model.times(), model.cycleTime())))
            .toList();
    return Stream.<Drawing>concat(
            charts.stream(), Stream.of(new PrecedenceChart(charts.get(0).loads().stations())))
        .toList();
  }

  private List<String> resourceIds(List<String> station) {
    return CostAlbpChecker.resources(instance, station).stream()
        .map(CostAlbpInstance.Resource::id)
        .toList();
  }
}
