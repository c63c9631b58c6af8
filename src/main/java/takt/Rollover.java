package takt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import takt.format.Json;
import takt.format.Place;
import takt.format.instance.Source;
import takt.report.TextReport;
import takt.run.Backlog;
import takt.run.InstanceReader;
import takt.run.NamedInstance;
import takt.run.RunResult;

/**
 * A month of shifts, each of which also tries the cars that the one before left over. Immutable.
 */
public final class Rollover {
  private static final String REST_PROBLEM = "slow-csp";

  private record Shift(String name, int ordered, int carriedIn, Result result, int leftOver) {}

  private final List<Shift> shifts;
  private final int shiftCount;
  private final @Nullable Result rest;

  private Rollover(List<Shift> shifts, int shiftCount, @Nullable Result rest) {
    this.shifts = List.copyOf(shifts);
    this.shiftCount = shiftCount;
    this.rest = rest;
  }

  /** The result of each shift, in order; fewer than the shifts if the run was cut short. */
  public List<Result> shifts() {
    return shifts.stream().map(Shift::result).toList();
  }

  /** Whether every shift got a plan. */
  public boolean complete() {
    return shifts.size() == shiftCount
        && shifts.stream().allMatch(shift -> shift.result.plan().isPresent());
  }

  /** The cars that the last shift left over. */
  public int leftOver() {
    return shifts.isEmpty() ? 0 : shifts.get(shifts.size() - 1).leftOver;
  }

  /** The {@code slow-csp} result for those cars, if there are any. */
  public Optional<Result> rest() {
    return Optional.ofNullable(rest);
  }

  /** The month as one line of JSON, with each shift's whole result. */
  public String toJson() {
    ObjectNode json =
        Json.object().put("formatVersion", RunResult.FORMAT_VERSION).put("complete", complete());
    ArrayNode list = json.putArray("shifts");
    for (Shift shift : shifts) {
      list.addObject()
          .put("ordered", shift.ordered)
          .put("carriedIn", shift.carriedIn)
          .put("leftOver", shift.leftOver)
          .set("result", Json.parseObject(shift.result.toJson()));
    }
    json.put("leftOver", leftOver())
        .set("rest", rest == null ? null : Json.parseObject(rest.toJson()));
    return Json.line(json);
  }

  /** The month as the command line prints it. */
  public String toText() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("shift", "ordered", "carried in", "sequenced", "left over", "status"));
    for (Shift shift : shifts) {
      rows.add(
          List.of(
              shift.name,
              Integer.toString(shift.ordered),
              Integer.toString(shift.carriedIn),
              shift.result.objective().map(Value::toString).orElse("-"),
              Integer.toString(shift.leftOver),
              shift.result.status().label()));
    }
    String ending =
        complete()
            ? "%d cars are left at the end.".formatted(leftOver())
            : "Stopped in shift %d of %d.".formatted(shifts.size(), shiftCount);
    return TextReport.table(rows)
        + "\n"
        + ending
        + "\n"
        + (rest == null ? "" : "\n" + rest.toText());
  }

  static Rollover of(List<Instance> instances, Settings settings) {
    Backlog.requireOneLine(instances.stream().<NamedInstance<?, ?>>map(Instance::named).toList());
    List<Shift> shifts = new ArrayList<>();
    Backlog backlog = new Backlog();
    for (Instance instance : instances) {
      ObjectNode orders = Json.parseObject(instance.toJson());
      int ordered = Backlog.cars(orders.get("models"));
      int carriedIn = backlog.cars();
      Result result =
          Takt.solve(
              Place.at(
                  instance.name(),
                  () ->
                      new Instance(
                          new InstanceReader(null)
                              .read(Source.ofText(Json.line(backlog.addTo(orders)))))),
              settings);
      backlog.replace(
          orders,
          result.plan().isEmpty()
              ? null
              : Json.parseObject(result.toJson()).get("details").get("leftOver"));
      shifts.add(new Shift(instance.name(), ordered, carriedIn, result, backlog.cars()));
      if (result.plan().isEmpty() || result.stoppedBy().equals(Optional.of("interrupt"))) {
        return new Rollover(shifts, instances.size(), null);
      }
    }
    return new Rollover(
        shifts,
        instances.size(),
        backlog.cars() == 0
            ? null
            : solveRest(instances.get(instances.size() - 1), backlog, settings));
  }

  private static Result solveRest(Instance last, Backlog backlog, Settings settings) {
    ObjectNode json = Json.object().put("problem", REST_PROBLEM).put("name", "left over");
    json.set("options", Json.parseObject(last.toJson()).get("options"));
    json.putArray("models");
    boolean hasMethod = Takt.problem(REST_PROBLEM).methods().contains(settings.method());
    return Takt.solve(
        Takt.parse(Json.line(backlog.addTo(json))),
        hasMethod ? settings : settings.withDefaultMethod());
  }
}
