package takt.solver.balancing.mip;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Conflict;
import takt.solver.balancing.data.ModelledLimit;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.spec.balancing.LineRules;
import takt.spec.balancing.Task;
import takt.spec.balancing.Tasks;

/** The models from which a conflict among a line's rules is found, each rule under its name. */
public final class LineConflictModel {
  private static final long MAX_EXPLAINED_CELLS = 60_000;
  private static final long MAX_PAIRS_APART = 20_000;

  private final Tasks tasks;
  private final Target loosest;
  private final LineRules rules;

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
    LineConflictModel book = new LineConflictModel(tasks, loosest);
    return (long) tasks.count() * tasks.usefulStations() <= MAX_EXPLAINED_CELLS
        ? book.withTimes(Math.max(loosest.stations(), tasks.usefulStations()))
        : book.withoutTimes()
            .filter(Conflict::isEvident)
            .or(() -> book.withTimes(loosest.stations()));
  }

  /** A binary per task and station. */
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
            loosest.test(),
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
                loosest.test() instanceof ModelledLimit ? ", within its other limits" : ""),
        () ->
            IntStream.range(0, stations)
                .forEach(station -> line.limitStation(station, Sum.constant(loosest.cycle()))));
    keepCount(model, line::station, stations);
    return Optional.of(model);
  }

  /** An integer per task. */
  private Optional<LinearModel> withoutTimes() {
    if (Stream.of(rules.apart()).mapToLong(group -> (long) group.length * group.length / 2).sum()
        > MAX_PAIRS_APART) {
      return Optional.empty();
    }
    int stations = Math.max(loosest.stations(), tasks.usefulStations());
    LinearModel model = new LinearModel(false);
    Sum[] station = new Sum[tasks.count()];
    Arrays.setAll(station, task -> Sum.of(model.integer("station" + task, 0, stations - 1L, 0)));
    rules
        .confined()
        .forEach(
            task ->
                model.rule(
                    rules.allowedWords(task),
                    () -> confine(model, station[task], rules.allowed()[task], stations)));
    for (int[] group : rules.together()) {
      model.rule(
          rules.togetherWords(group),
          () ->
              Arrays.stream(group)
                  .skip(1)
                  .forEach(task -> model.equal(station[task].less(station[group[0]]), 0)));
    }
    for (int[] group : rules.apart()) {
      model.rule(rules.apartWords(group), () -> separate(model, station, group, stations));
    }
    if (rules.limitsMoves()) {
      model.rule(rules.movesWords(), () -> limitMoves(model, station, stations));
    }
    keepOrder(model, task -> station[task]);
    keepCount(model, task -> station[task], stations);
    return Optional.of(model);
  }

  private static void confine(LinearModel model, Sum station, int[] allowed, int stations) {
    int[] within = Arrays.stream(allowed).filter(each -> each < stations).toArray();
    model.equal(station.less(LinearModel.number(model.oneOf("allowed", stations, within, 0))), 0);
  }

  private static void separate(LinearModel model, Sum[] station, int[] group, int stations) {
    for (int one = 0; one < group.length; one++) {
      for (int other = 0; other < one; other++) {
        Sum distance =
            station[group[one]]
                .less(station[group[other]])
                .plus(stations, model.bool("first", false));
        model.atLeast(distance, 1);
        model.atMost(distance, stations - 1L);
      }
    }
  }

  private void limitMoves(LinearModel model, Sum[] station, int stations) {
    Sum moves = new Sum();
    for (int task : rules.placed().toArray()) {
      int moved = model.bool("moved" + task, false);
      int current = rules.current()[task];
      long reach = Math.max(stations, current);
      model.atMost(station[task].copy().plus(-reach, moved), current);
      model.atLeast(station[task].copy().plus(reach, moved), current);
      moves.plus(1, moved);
    }
    model.atMost(moves, rules.maxMoves());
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
