package takt.solver.balancing.cp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.junit.jupiter.api.Test;
import takt.TestBench;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.engine.PropagatorCheck;
import takt.search.Bits;
import takt.solver.balancing.bound.FailedStates;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.RobustLimit;
import takt.solver.balancing.data.Target;

/** Each propagator of the line's model against enumeration. */
class LinePropagatorsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);

  @Test
  void packingMakesEachLoadTheSumOfItsTasks() {
    overSeeds(
        random -> {
          Model model = Choco.model("test");
          int[] size = random.ints(4, 0, 4).toArray();
          IntVar[] station = withHoles(model, size.length, 3, random);
          IntVar[] load = withHoles(model, 3, 7, random);
          new Constraint(
                  "packing", new PackingPropagator(station, size, load, random.nextBoolean()))
              .post();
          return PropagatorCheck.sameSolutions(
              ArrayUtils.append(station, load),
              values ->
                  IntStream.range(0, 3)
                      .allMatch(at -> values[size.length + at] == sum(size, values, at)),
              random);
        });
  }

  @Test
  void worstCaseKeepsTheChosenStationsWithinTheCycle() {
    overSeeds(
        random -> {
          Model model = Choco.model("test");
          RobustLimit limit = robust(random.ints(6, 0, 6).toArray(), 12, random);
          IntVar[] station = withHoles(model, 6, 3, random);
          int exempt = random.nextInt(5);
          new Constraint("worst", new WorstCasePropagator(station, 3, at -> at != exempt, limit))
              .post();
          return PropagatorCheck.sameSolutions(
              station,
              values ->
                  IntStream.range(0, 3)
                      .allMatch(at -> at == exempt || worst(limit, values, at) <= 12),
              random);
        });
  }

  @Test
  void profileIsLexicographicallyWithinTheLimit() {
    overSeeds(
        random -> {
          Model model = Choco.model("test");
          IntVar[] load = withHoles(model, 4, 5, random);
          int[] limit = falling(random.ints(4, 0, 5).toArray());
          limit[3] += random.nextInt(3) - 1;
          new Constraint(
                  "profile",
                  new ProfilePropagator(load, Arrays.stream(limit).asLongStream().toArray()))
              .post();
          return PropagatorCheck.sameSolutions(
              load, values -> Arrays.compare(falling(values), limit) <= 0, random);
        });
  }

  /** This has the next station's propagator, and the lifted times, windows and weightings. */
  @Test
  void filteringKeepsEveryLineFromEitherEnd() {
    overSeeds(
        random -> {
          Target target = target(6, 3, random);
          Probe probe = Probe.of(target);
          boolean back = random.nextBoolean();
          Target seen = back ? target.reversed() : target;
          if (probe.refuted()) {
            assertThat(lines(seen)).isEmpty();
            return 0;
          }
          ChocoStations line = ChocoStations.of(probe, LineEnd.longestFirst(probe, back));
          int found =
              PropagatorCheck.sameSolutions(
                  line.stationVariables(), values -> meets(seen, values), random);
          assertThat(found).isEqualTo(lines(seen).size());
          return found;
        });
  }

  @Test
  void maximalLoadsAreThoseThatNoReadyTaskFits() {
    overSeeds(
        random -> {
          Target target = target(6, 3, random);
          Probe probe = Probe.of(target, EnumSet.of(LinePruningRule.MAXIMAL_LOAD));
          return PropagatorCheck.sameSolutions(
              dominant(probe),
              values -> meets(target, values) && !canMoveUp(target, values),
              random);
        });
  }

  @Test
  void jacksonsRuleRemovesTheLinesInWhichADominatorFitsInPlace() {
    overSeeds(
        random -> {
          Target target = target(6, 3, random);
          Probe probe = Probe.of(target, EnumSet.of(LinePruningRule.JACKSON));
          int found =
              PropagatorCheck.sameSolutions(
                  dominant(probe),
                  values -> meets(target, values) && !canSwapUp(probe, values),
                  random);
          assertThat(found > 0).isEqualTo(!lines(target).isEmpty());
          return found;
        });
  }

  /** Each search is cut off after a few nodes, and leaves what it has learnt to the next. */
  @Test
  void rememberedStatesHaveNoCompletion() {
    overSeeds(
        random -> {
          Target target = target(8, 4, random);
          Probe probe = Probe.of(target, EnumSet.noneOf(LinePruningRule.class));
          FailedStates failed = new FailedStates(target.tasks(), 1 << 20);
          SearchStatus status = SearchStatus.UNKNOWN;
          for (int nodes = 2; status == SearchStatus.UNKNOWN; nodes++) {
            status = searchRemembering(probe, failed, nodes, random);
          }
          List<int[]> lines = lines(target);
          assertThat(status == SearchStatus.SOLVED).isEqualTo(!lines.isEmpty());
          for (int[] line : lines) {
            for (int next = 0; next < target.stations(); next++) {
              assertThat(failed.holds(tasksFrom(line, next), target.stations() - next, 1))
                  .isFalse();
            }
          }
          return (int)
              IntStream.range(0, 256).filter(set -> failed.holds(new long[] {set}, 1, 1)).count();
        });
  }

  /** A trial returns how many cases it has seen, so that the test cannot pass on empty ones. */
  private static void overSeeds(ToIntFunction<Random> trial) {
    assertThat(
            IntStream.range(0, SEEDS).map(seed -> trial.applyAsInt(TestBench.random(seed))).sum())
        .isGreaterThan(SEEDS / 10);
  }

  private static SearchStatus searchRemembering(
      Probe probe, FailedStates failed, int nodes, Random random) {
    ChocoStations line = ChocoStations.of(probe, LineEnd.longestFirst(probe, false));
    FailedStatesPropagator memory =
        new FailedStatesPropagator(line.stationVariables(), line.stations(), failed, 1);
    line.post("memory", memory);
    return Choco.solve(
        line.formulation(line.branching(probe, random).telling(memory::enter), values -> values),
        new Budget(Stop.NEVER, 60, 1, 0, nodes, 0),
        values -> assertThat(meets(probe.target(), values)).isTrue());
  }

  private static IntVar[] dominant(Probe probe) {
    LineEnd end = LineEnd.longestFirst(probe, false);
    ChocoStations line = ChocoStations.of(probe, end);
    line.post(
        "dominance",
        new LoadDominancePropagator(line.stationVariables(), line.loads(), probe, end));
    return line.stationVariables();
  }

  private static Target target(int tasks, int stations, Random random) {
    int[] time = random.ints(tasks, 0, 10).toArray();
    int[][] after = new int[tasks][];
    Arrays.setAll(
        after,
        task -> IntStream.range(0, task).filter(earlier -> random.nextInt(4) == 0).toArray());
    boolean robust = random.nextInt(3) == 0;
    int cycle =
        Math.max(9, Arrays.stream(time).sum() / stations + random.nextInt(3)) + (robust ? 3 : 0);
    Target target = new Target(PrecedenceGraph.of(after), time, cycle, stations);
    return robust ? target.withLimit(robust(time, cycle, random)) : target;
  }

  private static RobustLimit robust(int[] time, int cycle, Random random) {
    return new RobustLimit(
        time, random.ints(time.length, 0, 4).toArray(), random.nextInt(3), cycle);
  }

  private static IntVar[] withHoles(Model model, int count, int values, Random random) {
    IntVar[] variables = new IntVar[count];
    for (int each = 0; each < count; each++) {
      int kept = random.nextInt(values);
      variables[each] =
          model.intVar(
              IntStream.range(0, values)
                  .filter(value -> value == kept || random.nextInt(5) > 0)
                  .toArray());
    }
    return variables;
  }

  private static List<int[]> lines(Target target) {
    List<int[]> lines = new ArrayList<>();
    extend(target, new int[target.tasks()], 0, lines);
    return lines;
  }

  private static void extend(Target target, int[] line, int done, List<int[]> lines) {
    if (done == line.length) {
      if (meets(target, line)) {
        lines.add(line.clone());
      }
      return;
    }
    int task = target.graph().order()[done];
    for (int station = target.graph().earliestStation(task, line);
        station < target.stations();
        station++) {
      line[task] = station;
      extend(target, line, done + 1, lines);
    }
  }

  private static boolean meets(Target target, int[] line) {
    for (int task = 0; task < line.length; task++) {
      if (target.graph().earliestStation(task, line) > line[task]
          || !fits(target, line, line[task])) {
        return false;
      }
    }
    return true;
  }

  private static boolean fits(Target target, int[] line, int station) {
    return target.cycle()
        >= (target.limit() instanceof RobustLimit limit
            ? worst(limit, line, station)
            : sum(target.time(), line, station));
  }

  private static boolean canMoveUp(Target target, int[] line) {
    for (int task = 0; task < line.length; task++) {
      for (int station = target.graph().earliestStation(task, line);
          station < line[task];
          station++) {
        int[] moved = line.clone();
        moved[task] = station;
        if (fits(target, moved, station)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean canSwapUp(Probe probe, int[] line) {
    LineEnd end = LineEnd.longestFirst(probe, false);
    for (int rank = 0; rank < line.length; rank++) {
      int weak = end.taskAt[rank];
      for (int dominator : end.dominators[rank]) {
        int strong = end.taskAt[dominator];
        int[] swapped = line.clone();
        swapped[weak] = line[strong];
        swapped[strong] = line[weak];
        if (line[strong] > line[weak] && meets(probe.target(), swapped)) {
          return true;
        }
      }
    }
    return false;
  }

  private static long[] tasksFrom(int[] line, int station) {
    long[] open = new long[1];
    IntStream.range(0, line.length).forEach(task -> Bits.put(open, task, line[task] >= station));
    return open;
  }

  private static int sum(int[] size, int[] line, int station) {
    return IntStream.range(0, size.length)
        .map(task -> line[task] == station ? size[task] : 0)
        .sum();
  }

  private static int worst(RobustLimit limit, int[] line, int station) {
    int[] deviations =
        IntStream.range(0, line.length)
            .map(task -> line[task] == station ? limit.deviation()[task] : 0)
            .toArray();
    return sum(limit.time(), line, station)
        + Arrays.stream(falling(deviations)).limit(limit.protection()).sum();
  }

  private static int[] falling(int[] values) {
    return Arrays.stream(values).map(value -> -value).sorted().map(value -> -value).toArray();
  }
}
