package peers;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import takt.Instance;

/**
 * Timefold's local search with an incremental score, which is its fastest kind. It has no bound, so
 * it counts as proving only a plan at the evident one: no violation, or the mean load.
 */
public final class Timefold implements Peer {
  /** A task with its station, or a position with its model. */
  @PlanningEntity
  public static final class Item {
    private int number;
    @PlanningVariable private Integer value;
  }

  /** All the items, and how to score them. */
  @PlanningSolution
  public static final class Assignment {
    @PlanningEntityCollectionProperty private List<Item> items;
    @ValueRangeProvider private List<Integer> values;
    @PlanningScore private HardMediumSoftLongScore score;
    private Supplier<Tally> tally;
  }

  /** Passes each change to the problem's tally. */
  public static final class Calculator
      implements IncrementalScoreCalculator<Assignment, HardMediumSoftLongScore> {
    private Tally tally;

    @Override
    public void resetWorkingSolution(Assignment assignment) {
      tally = assignment.tally.get();
      assignment.items.forEach(this::afterEntityAdded);
    }

    @Override
    public void beforeVariableChanged(Object entity, String variable) {
      beforeEntityRemoved(entity);
    }

    @Override
    public void afterVariableChanged(Object entity, String variable) {
      afterEntityAdded(entity);
    }

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {
      tally.add(((Item) entity).number, ((Item) entity).value, 1);
    }

    @Override
    public void beforeEntityRemoved(Object entity) {
      tally.add(((Item) entity).number, ((Item) entity).value, -1);
    }

    @Override
    public void afterEntityRemoved(Object entity) {}

    @Override
    public HardMediumSoftLongScore calculateScore() {
      return HardMediumSoftLongScore.of(-tally.broken(), -tally.objective(), -tally.unevenness());
    }
  }

  @Override
  public String name() {
    return "Timefold";
  }

  @Override
  public boolean takes(String problem) {
    return problem.equals("salbp-2") || problem.equals("csp");
  }

  @Override
  public Outcome solve(Instance instance, int seconds) {
    long start = System.nanoTime();
    LocalSearchPhaseConfig search = new LocalSearchPhaseConfig();
    if (instance.problem().equals("salbp-2")) {
      LineData line = new LineData(instance);
      Assignment best =
          improve(
              assignment(line.first, line.stations, () -> new Tally.OfLine(line)),
              search,
              line.shortestCycle,
              seconds);
      return Outcome.of(
          instance,
          Optional.of(line.plan(valuesOf(best))),
          -best.score.mediumScore() == line.shortestCycle,
          start);
    }
    DayData day = new DayData(instance);
    List<Integer> all = new ArrayList<>();
    IntStream.range(0, day.models())
        .forEach(model -> all.addAll(Collections.nCopies(day.demand[model], model)));
    Collections.shuffle(all, new Random(1));
    int[] cars = all.stream().mapToInt(Integer::intValue).toArray();
    // Only swaps keep the demands. The default, late acceptance, wanders on the wide plateaus.
    search.setLocalSearchType(LocalSearchType.HILL_CLIMBING);
    search.setMoveSelectorConfig(new SwapMoveSelectorConfig());
    Assignment best =
        improve(assignment(cars, day.models(), () -> new Tally.OfDay(day)), search, 0, seconds);
    return Outcome.of(
        instance, Optional.of(day.plan(valuesOf(best))), best.score.mediumScore() == 0, start);
  }

  private static Assignment improve(
      Assignment first, LocalSearchPhaseConfig search, long bound, int seconds) {
    String enough = HardMediumSoftLongScore.of(0, -bound, -Long.MAX_VALUE).toString();
    SolverConfig config =
        new SolverConfig()
            .withSolutionClass(Assignment.class)
            .withEntityClasses(Item.class)
            .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
            .withScoreDirectorFactory(
                new ScoreDirectorFactoryConfig()
                    .withIncrementalScoreCalculatorClass(Calculator.class))
            .withPhases(search)
            .withTerminationConfig(
                new TerminationConfig()
                    .withSecondsSpentLimit((long) seconds)
                    .withBestScoreLimit(enough));
    return SolverFactory.<Assignment>create(config).buildSolver().solve(first);
  }

  private static Assignment assignment(int[] first, int values, Supplier<Tally> tally) {
    Assignment assignment = new Assignment();
    assignment.values = IntStream.range(0, values).boxed().toList();
    assignment.items =
        IntStream.range(0, first.length)
            .mapToObj(number -> item(number, assignment.values.get(first[number])))
            .toList();
    assignment.tally = tally;
    return assignment;
  }

  private static Item item(int number, Integer value) {
    Item item = new Item();
    item.number = number;
    item.value = value;
    return item;
  }

  private static int[] valuesOf(Assignment assignment) {
    return assignment.items.stream().mapToInt(item -> item.value).toArray();
  }
}
