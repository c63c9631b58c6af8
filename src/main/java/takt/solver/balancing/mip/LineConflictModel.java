package takt.solver.balancing.mip;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Conflict;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.RuleTables;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.Task;
import takt.spec.balancing.Tasks;

/** The models from which a conflict among a line's rules is found, each rule under its name. */
public final class LineConflictModel {
  private static final long MAX_EXPLAINED_CELLS = 60_000;
  private static final long MAX_PAIRS_APART = 20_000;

  private final Tasks tasks;
  private final Target loosest;
  private final List<LineRule> rules;

  private LineConflictModel(Tasks tasks, Target loosest) {
    this.tasks = tasks;
    this.loosest = loosest;
    rules = loosest.rules();
  }

  /**
   * Every line of the loosest target. On a long line that model is too slow to be asked often, so
   * the rules are first tried without the times: what conflicts there conflicts with them too.
   */
  public static Optional<LinearModel> of(Tasks tasks, Target loosest) {
    LineConflictModel models = new LineConflictModel(tasks, loosest);
    return (long) tasks.count() * tasks.usefulStations() <= MAX_EXPLAINED_CELLS
        ? models.withTimes(Math.max(loosest.stations(), tasks.usefulStations()))
        : models
            .withoutTimes()
            .filter(Conflict::isEvident)
            .or(() -> models.withTimes(loosest.stations()));
  }

  /** The model with the times, which has a binary per task and station. */
  private Optional<LinearModel> withTimes(int stations) {
    if ((long) tasks.count() * stations > LinearStations.MAX_CELLS) {
      return Optional.empty();
    }
    Target unordered =
        new Target(
            PrecedenceGraph.of(new int[tasks.count()][0]),
            loosest.time(),
            loosest.cycle(),
            stations,
            loosest.limit(),
            rules);
    LinearStations line =
        new LinearStations(
            unordered, Windows.open(unordered), null, LinearStations.Precedence.AGGREGATED);
    LinearModel model = line.model();
    keepOrder(model, line::station);
    model.rule(
        "a station holds at most %s of time%s"
            .formatted(
                tasks.units().format(loosest.cycle()),
                loosest.limit().timeOnly() ? "" : ", within its other limits"),
        () -> line.limitStations(station -> true));
    keepCount(model, line::station, stations);
    return Optional.of(model);
  }

  /** The model without the times, which has only an integer per task. */
  private Optional<LinearModel> withoutTimes() {
    if (new RuleTables(loosest)
            .apartGroups().stream().mapToLong(group -> (long) group.length * group.length / 2).sum()
        > MAX_PAIRS_APART) {
      return Optional.empty();
    }
    int stations = Math.max(loosest.stations(), tasks.usefulStations());
    LinearModel model = new LinearModel(false);
    Sum[] station = new Sum[tasks.count()];
    Arrays.setAll(station, task -> Sum.of(model.integer("station" + task, 0, stations - 1L, 0)));
    StationNumberRules rows = new StationNumberRules(model, station, stations);
    rules.forEach(rule -> model.rule(rule.explanation(), () -> rule.accept(rows)));
    keepOrder(model, task -> station[task]);
    keepCount(model, task -> station[task], stations);
    return Optional.of(model);
  }

  private void keepOrder(LinearModel model, IntFunction<Sum> station) {
    for (Task task : tasks.list()) {
      for (String earlier : new LinkedHashSet<>(task.after())) {
        model.rule(
            "task \"%s\" comes after \"%s\"".formatted(task.id(), earlier),
            () ->
                model.atMost(
                    station
                        .apply(tasks.number(earlier))
                        .less(station.apply(tasks.number(task.id()))),
                    0));
      }
    }
  }

  /** The number of stations is a rule where the model has room for more, and otherwise given. */
  private void keepCount(LinearModel model, IntFunction<Sum> station, int room) {
    String words = "the line has %d stations".formatted(loosest.stations());
    if (loosest.stations() < room) {
      model.rule(
          words,
          () ->
              IntStream.range(0, tasks.count())
                  .forEach(task -> model.atMost(station.apply(task), loosest.stations() - 1L)));
    } else if (room < tasks.usefulStations()) {
      model.given(words);
    }
  }
}
