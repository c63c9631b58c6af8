package takt.solver.balancing.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.TestBench;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.generator.LineGenerators;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.search.Shortlist;
import takt.solver.balancing.bound.CostLp;
import takt.solver.balancing.bound.ForcedIdle;
import takt.solver.balancing.bound.LeastProfile;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.bound.RoundingLoss;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.bound.TaskPrices;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.data.StabilityData;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Tsalbp1Data;
import takt.solver.balancing.data.Weighting;
import takt.spec.balancing.StabilityInstance;
import takt.spec.balancing.Tasks;

/**
 * The searches and bounds that the portfolios reach only on hard instances, each on its own against
 * all lines of a small one.
 */
class TightLinesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final Set<LinePruningRule> ALL = EnumSet.allOf(LinePruningRule.class);
  private static final long MEMORY = 1 << 26;

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyLineLeavesIdleWhatItsEndsAreSaidToForce(int seed) {
    Tsalbp1Data data = new Tsalbp1Data(draw(LineGenerators.tsalbp1(), 9, seed));
    List<int[]> lines = List.of();
    for (long stations = data.floor(); lines.isEmpty(); stations++) {
      lines = lines(data.target(stations));
      ProbeCache probes = new ProbeCache(data, ALL);
      for (int round = 0; round < 3 && !probes.at(stations).probe().refuted(); round++) {
        probes.learn(
            stations, new LineEndSearch(probes.at(stations), 100_000, MEMORY, free()).run());
      }
      Probe probe = probes.at(stations).probe();
      assertHolds(probe, lines);
      for (Direction direction :
          probe.refuted() ? Set.<Direction>of() : Set.of(Direction.values())) {
        List<LoadSource> ends =
            direction.ends(
                back ->
                    LoadMeasure.of(probe)
                        .loads(probe, LineEnd.longestFirst(probe, back), 1 << 30, false));
        assertDecides(
            new DepthFirstSearch(probe.target(), MEMORY).search(probe, ends, 10_000, free()),
            lines);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pairedLoadsAreAllFirstStationsWhileTheHalvesHaveRoom(int seed) {
    Target target = new Tsalbp1Data(draw(LineGenerators.tsalbp1(), 9, seed)).target(9);
    Probe probe = Probe.of(target, Set.of());
    long[] all = Bits.all(target.tasks());
    Shortlist loads = new Shortlist(1);
    loads.reset(1000);
    new PairedLoads(probe, LineEnd.longestFirst(probe, false), 1000)
        .propose(all, 0, 100, loads, free());
    List<Long> listed = new ArrayList<>();
    long[] rest = new long[1];
    for (int index = 0; index < loads.size(); index++) {
      loads.copySet(index, rest);
      listed.add(all[0] ^ rest[0]);
    }
    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(1, (int) all[0])
                .filter(load -> mayFollow(target, 0, load, 0))
                .mapToObj(load -> (long) load)
                .toList());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void radiiAreDecidedTaskByTaskAndFromBothEnds(int seed) {
    StabilityData data = stability(seed, true);
    long edge = firstFeasible(data);
    for (long step = Math.max(data.floor(), edge - 2); step <= edge; step++) {
      List<int[]> lines = lines(data.target(step));
      Set<LinePruningRule> rules = EnumSet.copyOf(ALL);
      rules.remove(seed % 3 == 0 ? LinePruningRule.MAXIMAL_LOAD : LinePruningRule.LIFTING);
      Probe probe = new ProbeCache(data, rules).at(step).probe();
      for (int turn = 0; turn < 6 && !probe.refuted(); turn++) {
        boolean back = turn % 2 == 0;
        assertDecides(taskByTask(probe, back).search(1000, free()), lines);
        if (!lines.isEmpty()) {
          assertThat(taskByTask(probe, back).search(1, free()).status())
              .isNotEqualTo(SearchStatus.INFEASIBLE);
        }
        probe = learn(probe, back, probe.target().idleTime() * (1 + turn) / 8);
        assertHolds(probe, lines);
      }
      Probe last = probe;
      if (!last.refuted()) {
        List<LoadSource> ends =
            Direction.BOTH.ends(
                back ->
                    LoadMeasure.of(last)
                        .loads(last, LineEnd.longestFirst(last, back), 1 << 30, false));
        assertDecides(
            new DepthFirstSearch(8, true, MEMORY).search(last, ends, 10_000, free()), lines);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theStationsOfEveryLineAreIdleForTheirRoundingLoss(int seed) {
    StabilityData data = stability(seed, false);
    long edge = firstFeasible(data);
    for (long step = edge; step <= Math.min(data.ceiling(), edge + 3); step++) {
      Target target = data.target(step);
      RoundingLoss.of(target)
          .ifPresent(loss -> lines(target).forEach(line -> assertLoses(loss, target, line)));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noSharingBeatsTheLeastProfileAndItIsNoWeakerThanTheIdeal(int seed) {
    Random random = TestBench.random(seed);
    int[] time = random.ints(8, random.nextInt(20), 28).toArray();
    long work = Arrays.stream(time).sum();
    Target target =
        new Target(PrecedenceGraph.of(new int[8][0]), time, 1000, 2 + random.nextInt(2));
    long[] best =
        lines(target).stream()
            .map(line -> Profiles.of(time, line, target.stations()))
            .min(Arrays::compare)
            .orElseThrow();
    long[] least = new long[best.length];
    long[] ideal = new long[best.length];
    long[] longest = Arrays.stream(target.longestFirst()).mapToLong(task -> time[task]).toArray();
    for (long forced : List.of(0L, best[0])) {
      new LeastProfile(target).fill(Bits.all(8), work, forced, least);
      Profiles.ideal(work, longest, 8, forced, ideal);
      assertThat(Arrays.compare(least, best)).isNotPositive();
      assertThat(Arrays.compare(ideal, least)).isNotPositive();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPassFindsTheCheapestLineExactlyWhenItsBudgetAllows(int seed) {
    CostAlbpData data =
        new CostAlbpData(
            draw(
                LineGenerators.costAlbp(),
                11,
                seed,
                Map.of("resourceCount", "" + seed % 4, "resourceCost", "70")));
    long optimum = cheapest(data);
    CostLp lp = new CostLp(data);
    StationCounts none = new StationCounts(0, new int[data.resources().size()]);
    lp.solve(
        seed % 2 == 0 ? none : StationCounts.of(data),
        data.highestCost(),
        0,
        new Effort(10_000_000, Stop.NEVER));
    // Lower prices are valid too, and leave more for the passes to prove.
    TaskPrices prices =
        new TaskPrices(
            Arrays.stream(lp.provedPrices().worth())
                .map(worth -> worth * (10 - seed % 3) / 10)
                .toArray());
    long needed = TaskPrices.UNIT * optimum - prices.total();
    assertThat(needed).isNotNegative();
    ReducedCostSearch search =
        new ReducedCostSearch(data, prices, seed % 5 == 0 ? Set.of() : CostSearch.RULES, MEMORY);
    for (int turn = 1; turn <= 8; turn++) {
      LineSearchResult result =
          search.pass(turn % 2 == 0, needed * turn / 8 - 1, optimum + 1 + seed, free());
      assertThat(result.status()).isEqualTo(SearchStatus.INFEASIBLE);
    }
    for (boolean back : List.of(false, true)) {
      assertThat(search.pass(back, needed, optimum + 1, free()).line().map(data::cost))
          .contains(optimum);
    }
  }

  private static Probe learn(Probe probe, boolean back, long allowed) {
    long spare = probe.target().idleTime();
    long within =
        Math.min(allowed, spare - probe.forcedIdle().within(!back, 0, probe.target().stations()));
    TaskByTask search =
        taskByTask(probe.assuming(new ForcedIdle.Fact(!back, 0, 0, spare - within)), back);
    return search.search(1000, free()).status() == SearchStatus.INFEASIBLE
        ? search.withForcedIdle(probe, within)
        : probe;
  }

  private static TaskByTask taskByTask(Probe probe, boolean back) {
    return new TaskByTask(probe, back, new SplittableRandom(1));
  }

  private static void assertDecides(LineSearchResult result, List<int[]> lines) {
    assertThat(result.status())
        .isEqualTo(lines.isEmpty() ? SearchStatus.INFEASIBLE : SearchStatus.SOLVED);
    result
        .line()
        .ifPresent(line -> assertThat(lines).anyMatch(other -> Arrays.equals(line, other)));
  }

  private static void assertHolds(Probe probe, List<int[]> lines) {
    assertThat(probe.refuted() && !lines.isEmpty()).isFalse();
    int stations = probe.target().stations();
    for (ForcedIdle.Fact fact : probe.forcedIdle().facts()) {
      Weighting sum = probe.target().sums().get(fact.dimension());
      int from = fact.back() ? stations - fact.stations() : 0;
      assertThat(lines)
          .allMatch(
              line ->
                  sum.holds(0, fact.stations())
                          - Bits.sum(tasksIn(line, from, from + fact.stations()), sum.weight())
                      >= fact.idle());
    }
  }

  private static void assertLoses(RoundingLoss loss, Target target, int[] line) {
    for (int from = 0; from < target.stations(); from++) {
      long[] open = tasksIn(line, from, target.stations());
      int left = target.stations() - from;
      assertThat(loss.idle(open, left))
          .isLessThanOrEqualTo((long) left * target.cycle() - Bits.sum(open, target.time()));
    }
  }

  private static long[] tasksIn(int[] line, int from, int to) {
    long[] tasks = new long[1];
    IntStream.range(0, line.length)
        .forEach(task -> Bits.put(tasks, task, from <= line[task] && line[task] < to));
    return tasks;
  }

  private static StabilityData stability(int seed, boolean uncertainStations) {
    Random random = TestBench.random(seed);
    Tasks tasks = draw(LineGenerators.salbp1(), 8, seed).tasks();
    int stations = 3 + random.nextInt(2);
    int cycle = tasks.totalTime() / stations + tasks.longestTime();
    BitSet uncertain = BitSet.valueOf(new long[] {uncertainStations ? 1 + random.nextInt(6) : 0});
    return new StabilityData(
        new StabilityInstance(
            tasks, cycle, stations, BitSet.valueOf(new long[] {random.nextInt(256)}), uncertain));
  }

  private static long firstFeasible(StabilityData data) {
    return ObjectiveProbing.firstUnrefuted(
        data.floor(), data.ceiling(), step -> lines(data.target(step)).isEmpty(), Stop.NEVER);
  }

  /** Every line that meets a target, empty stations included. */
  private static List<int[]> lines(Target target) {
    List<int[]> lines = new ArrayList<>();
    place(
        target,
        0,
        new int[target.tasks()],
        new long[target.stations()],
        line -> lines.add(line.clone()));
    return lines;
  }

  private static void place(
      Target target, int placed, int[] line, long[] loads, Consumer<int[]> lines) {
    if (placed == line.length) {
      lines.accept(line);
      return;
    }
    int task = target.graph().order()[placed];
    for (int station = target.graph().earliestStation(task, line);
        station < loads.length;
        station++) {
      line[task] = station;
      loads[station] ^= 1L << task;
      if (fits(target, station, loads[station])) {
        place(target, placed + 1, line, loads, lines);
      }
      loads[station] ^= 1L << task;
    }
  }

  private static boolean fits(Target target, int station, long load) {
    int[] tasks = Bits.members(new long[] {load});
    return target.limit().overload(station, tasks, tasks.length) == 0;
  }

  private static boolean mayFollow(Target target, long done, long load, int station) {
    return Arrays.stream(Bits.members(new long[] {load}))
            .allMatch(task -> (target.graph().ancestors(task)[0] & ~(done | load)) == 0)
        && fits(target, station, load);
  }

  private static long cheapest(CostAlbpData data) {
    Target target = data.target(1);
    long[] least = new long[1 << target.tasks()];
    for (int done = 1; done < least.length; done++) {
      least[done] = Integer.MAX_VALUE;
      for (int load = done; load > 0; load = (load - 1) & done) {
        if (least[done ^ load] < least[done] && mayFollow(target, done ^ load, load, 0)) {
          int[] tasks = Bits.members(new long[] {load});
          least[done] =
              Math.min(
                  least[done], least[done ^ load] + data.cost(data.needsOf(tasks, tasks.length)));
        }
      }
    }
    return least[least.length - 1];
  }

  private static <I> I draw(Generator<I> generator, int tasks, int seed) {
    return draw(generator, tasks, seed, Map.of());
  }

  private static <I> I draw(Generator<I> generator, int tasks, int seed, Map<String, String> more) {
    Map<String, String> traits = new HashMap<>(more);
    traits.putAll(
        Map.of(
            "tasks",
            "" + tasks,
            "orderStrength",
            seed % 2 == 0 ? "0.3" : "0.6",
            "times",
            "bimodal"));
    return generator
        .draw()
        .apply(new Choices("test", generator.parameters(), traits), TestBench.random(seed));
  }

  private static Effort free() {
    return Effort.unlimited(Stop.NEVER);
  }
}
