package takt.spec.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import takt.spec.Names;
import takt.spec.Score;
import takt.spec.Verdict;

/** Scores a general line by its stations and operators, or by the largest need of a station. */
public final class GeneralChecker {
  private GeneralChecker() {}

  public static Verdict check(GeneralInstance instance, LineBalance line) {
    Tasks tasks = instance.tasks();
    List<StationWork> stations = StationWork.of(instance, line);
    List<String> violations = new ArrayList<>();
    if (instance.kind() == LineKind.U_LINE) {
      violations.addAll(LineChecker.violationsInAnyOrder(tasks, line));
      violations.addAll(againstTheU(tasks, line));
    } else {
      violations.addAll(LineChecker.violations(tasks, line));
    }
    for (int station = 0; station < stations.size(); station++) {
      violations.addAll(stations.get(station).outOfOrder());
      violations.addAll(misplaced(instance, stations.get(station), station + 1));
    }
    if (instance.hasWorkers()) {
      violations.addAll(staffing(instance.workers(), line));
    } else if (!line.workers().isEmpty()) {
      violations.add("the plan names workers, but the instance has none.");
    }
    long[] needs = stations.stream().mapToLong(StationWork::need).toArray();
    if (instance.givesStations()) {
      violations.addAll(LineChecker.tooManyStations(line, instance.stations()));
      return new Verdict(Score.of(Arrays.stream(needs).max().orElse(0)), violations);
    }
    violations.addAll(
        LineChecker.above(
            needs, instance.cycleNeed(), instance.needUnits(), "a load", "the cycle time"));
    long operators = stations.stream().mapToLong(StationWork::sidesInUse).sum();
    return new Verdict(
        instance.countsOperators() ? Score.of(needs.length, operators) : Score.of(needs.length),
        violations);
  }

  /** A task that nobody can do, or that is too long for the cycle time by itself. */
  public static Optional<String> evidentInfeasibility(GeneralInstance instance) {
    Tasks tasks = instance.tasks();
    for (int task = 0; task < tasks.count(); task++) {
      String id = tasks.list().get(task).id();
      if (instance.hasWorkers() && instance.workers().timesOf(task).findAny().isEmpty()) {
        return Optional.of("no worker can do task \"%s\".".formatted(id));
      }
      long need = instance.models().needOf(task);
      if (!instance.givesStations() && need > instance.cycleNeed()) {
        return Optional.of(
            "task \"%s\" needs at least %s, above the cycle time of %s."
                .formatted(
                    id,
                    instance.needUnits().format(need),
                    tasks.units().format(instance.cycleTime())));
      }
    }
    return Optional.empty();
  }

  /** A unit meets the front legs from the first station on, and then the back legs in reverse. */
  private static List<String> againstTheU(Tasks tasks, LineBalance line) {
    int[] stationOf = line.placeOf(tasks);
    ToIntFunction<String> turn =
        id ->
            line.opposite().contains(id)
                ? 2 * line.stations().size() - stationOf[tasks.number(id)]
                : stationOf[tasks.number(id)];
    Predicate<String> placed = id -> stationOf[tasks.number(id)] != LineRule.NO_STATION;
    Function<String, String> place =
        id ->
            "the %s of station %d"
                .formatted(
                    line.opposite().contains(id) ? "back" : "front",
                    stationOf[tasks.number(id)] + 1);
    List<String> violations = new ArrayList<>();
    for (Task task : tasks.list()) {
      for (String id : new LinkedHashSet<>(task.after())) {
        if (placed.test(task.id())
            && placed.test(id)
            && turn.applyAsInt(id) > turn.applyAsInt(task.id())) {
          violations.add(
              "task \"%s\" is at %s, but must come after \"%s\" at %s."
                  .formatted(task.id(), place.apply(task.id()), id, place.apply(id)));
        }
      }
    }
    return violations;
  }

  /** Each task that is on the wrong side, or with a worker who cannot do it. */
  private static List<String> misplaced(GeneralInstance instance, StationWork work, int station) {
    List<String> violations = new ArrayList<>();
    for (StationWork.Step step : work.steps()) {
      String id = instance.tasks().list().get(step.task()).id();
      if (!instance.sides().isEmpty() && !instance.sides().get(step.task()).allows(step.side())) {
        violations.add(
            "task \"%s\" must be on the %s, but is on the other side of station %d."
                .formatted(id, Names.label(instance.sides().get(step.task())), station));
      }
      if (work.worker() >= 0 && !instance.workers().can(work.worker(), step.task())) {
        violations.add(
            "worker \"%s\" of station %d cannot do task \"%s\"."
                .formatted(instance.workers().ids().get(work.worker()), station, id));
      }
    }
    return violations;
  }

  private static List<String> staffing(Workforce workers, LineBalance line) {
    List<String> violations = new ArrayList<>();
    if (line.workers().size() != line.stations().size()) {
      violations.add(
          "the plan lists %d stations and %d workers, but each station has one worker."
              .formatted(line.stations().size(), line.workers().size()));
    }
    Set<String> seen = new HashSet<>();
    for (String id : line.workers()) {
      if (!workers.ids().contains(id)) {
        violations.add("\"%s\" is not a worker.".formatted(id));
      } else if (!seen.add(id)) {
        violations.add("worker \"%s\" is at more than one station.".formatted(id));
      }
    }
    return violations;
  }
}
