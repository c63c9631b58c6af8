package takt.solver.balancing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.TestBench;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.LoadCondition;
import takt.solver.balancing.data.Rsalbp1Data;
import takt.solver.balancing.data.RuleTables;
import takt.solver.balancing.data.Salbp2Data;
import takt.solver.balancing.data.StabilityData;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.TimeLimit;
import takt.solver.balancing.data.Tsalbp1Data;
import takt.spec.Units;
import takt.spec.balancing.AllowedStations;
import takt.spec.balancing.Apart;
import takt.spec.balancing.CostAlbpChecker;
import takt.spec.balancing.CostAlbpInstance;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.IdealLoads;
import takt.spec.balancing.LbAlbpChecker;
import takt.spec.balancing.LbAlbpInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineChecker;
import takt.spec.balancing.MoveLimit;
import takt.spec.balancing.Rsalbp1Checker;
import takt.spec.balancing.Rsalbp1Instance;
import takt.spec.balancing.Salbp1Instance;
import takt.spec.balancing.Salbp2Instance;
import takt.spec.balancing.StabilityChecker;
import takt.spec.balancing.StabilityInstance;
import takt.spec.balancing.Task;
import takt.spec.balancing.TaskGroup;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Together;
import takt.spec.balancing.Tsalbp1Checker;
import takt.spec.balancing.Tsalbp1Instance;

/**
 * The searches price lines and keep rules by code of their own, which must agree with the checkers.
 */
class SolverDataTest {
  private static final int TASKS = 9;
  private static final int STATIONS = 4;

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void ruleTablesCountTheRulesThatTheCheckerFindsBroken(int seed) {
    Random random = TestBench.random(seed);
    Tasks tasks = withRules(tasks(random), random);
    int[] stationOf = stations(random);
    RuleTables tables =
        new RuleTables(new Salbp2Data(new Salbp2Instance(tasks, STATIONS)).target(100));
    assertThat(LineChecker.violations(tasks, LineBalance.inPlace(tasks, stationOf, STATIONS)))
        .hasSize((int) tables.broken(stationOf));
  }

  @Test
  void noTransformationOfATargetDropsItsRules() {
    Random random = TestBench.random(1);
    Tasks tasks = withRules(tasks(random), random);
    Target target = new Salbp2Data(new Salbp2Instance(tasks, STATIONS)).target(tasks.totalTime());
    assertThat(
            List.of(
                target.withTimes(target.time().clone()),
                target.unlimited(),
                target.withLimit(TimeLimit.of(target, LoadCondition.NONE)),
                Probe.of(target).target()))
        .allSatisfy(other -> assertThat(other.rules()).hasSize(4).isEqualTo(tasks.rules()));
    assertThatIllegalStateException().isThrownBy(target::reversed);
    assertThat(target.withoutRules().reversed().rules()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void profilesAreTheCheckersScores(int seed) {
    Random random = TestBench.random(seed);
    LbAlbpInstance instance = new LbAlbpInstance(new Salbp2Instance(tasks(random), STATIONS));
    LbAlbpData data = new LbAlbpData(instance);
    int[] stationOf = stations(random);
    assertThat(data.score(data.profile(stationOf)))
        .isEqualTo(LbAlbpChecker.check(instance, data.line(stationOf)).score());
    assertThat(data.ideal(0)).isEqualTo(IdealLoads.of(instance.tasks(), STATIONS).loads());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void costsAreTheCheckersScores(int seed) {
    Random random = TestBench.random(seed);
    Tasks tasks = seed % 2 == 0 ? tasks(random) : withRules(tasks(random), random);
    CostAlbpInstance instance =
        new CostAlbpInstance(
            tasks,
            List.of(new CostAlbpInstance.Product("a", 60, tasks.times())),
            List.of(
                new CostAlbpInstance.Resource("press", 7),
                new CostAlbpInstance.Resource("robot", 11)),
            random.longs(TASKS, 0, 4).toArray(),
            100,
            Units.WHOLE);
    CostAlbpData data = new CostAlbpData(instance);
    int[] stationOf = stations(random);
    assertThat(data.cost(stationOf))
        .isEqualTo(CostAlbpChecker.check(instance, data.line(stationOf)).score().value());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRobustTargetIsMetFromTheCheckersCycleTimeOn(int seed) {
    Random random = TestBench.random(seed);
    Rsalbp1Instance instance =
        new Rsalbp1Instance(
            tasks(random), random.ints(TASKS, 0, 9).toArray(), random.nextInt(4), true, STATIONS);
    Rsalbp1Data data = new Rsalbp1Data(instance);
    int[] stationOf = stations(random);
    long cycle = Rsalbp1Checker.check(instance, data.line(stationOf)).score().value();
    assertThat(fits(data.target(cycle), stationOf)).isTrue();
    assertThat(fits(data.target(cycle - 1), stationOf)).isFalse();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aStabilityTargetIsMetUpToTheCheckersRadius(int seed) {
    Random random = TestBench.random(seed);
    Tasks tasks = tasks(random);
    BitSet uncertainTasks = BitSet.valueOf(new long[] {1 + random.nextInt((1 << TASKS) - 1)});
    StabilityInstance instance =
        new StabilityInstance(
            tasks,
            tasks.totalTime(),
            STATIONS,
            uncertainTasks,
            BitSet.valueOf(new long[] {random.nextInt(1 << STATIONS)}));
    StabilityData data = new StabilityData(instance);
    int[] stationOf = stations(random);
    long step = data.step(StabilityChecker.check(instance, data.line(stationOf)).score().value());
    assertThat(fits(data.target(step), stationOf)).isTrue();
    assertThat(fits(data.target(step - 1), stationOf)).isFalse();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aTargetWithAreasIsMetByTheLinesThatTheCheckerAccepts(int seed) {
    Random random = TestBench.random(seed);
    Tsalbp1Instance instance =
        new Tsalbp1Instance(
            new Salbp1Instance(tasks(random), 45),
            random.ints(TASKS, 0, 9).toArray(),
            16,
            Units.WHOLE);
    Tsalbp1Data data = new Tsalbp1Data(instance);
    int[] stationOf = stations(random);
    assertThat(fits(data.target(STATIONS), stationOf))
        .isEqualTo(Tsalbp1Checker.check(instance, data.line(stationOf)).valid());
  }

  /** Whether every load keeps the target's limit, on which its two ways to tell must agree. */
  private static boolean fits(Target target, int[] stationOf) {
    StationLimit.OpenStation filling = target.limit().openStation();
    boolean all = true;
    for (int station = 0; station < STATIONS; station++) {
      int here = station;
      int[] load = IntStream.range(0, TASKS).filter(task -> stationOf[task] == here).toArray();
      boolean fits = true;
      filling.open(station);
      for (int task : load) {
        fits &= filling.fits(task);
        filling.add(task);
      }
      assertThat(target.limit().overload(station, load, load.length) == 0).isEqualTo(fits);
      all &= fits;
    }
    return all;
  }

  private static Tasks tasks(Random random) {
    return new Tasks(
        IntStream.range(0, TASKS)
            .mapToObj(task -> new Task("t" + task, 2 + random.nextInt(20), List.of()))
            .toList(),
        Units.WHOLE);
  }

  private static Tasks withRules(Tasks tasks, Random random) {
    CurrentStations current = new CurrentStations(random.ints(TASKS, -1, STATIONS).toArray());
    return new Tasks(
        tasks.list(),
        tasks.units(),
        current,
        List.of(
            new AllowedStations(0, "t0", new int[] {1, 3}),
            new Together(group(2, random)),
            new Apart(group(3, random)),
            new MoveLimit(current, 5)));
  }

  private static TaskGroup group(int size, Random random) {
    int[] tasks = random.ints(0, TASKS).distinct().limit(size).toArray();
    return new TaskGroup(tasks, Arrays.stream(tasks).mapToObj(task -> "t" + task).toList());
  }

  private static int[] stations(Random random) {
    return random.ints(TASKS, 0, STATIONS).toArray();
  }
}
