package takt.solver.balancing.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.TestBench;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Bits;
import takt.search.Effort;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.LoadList;
import takt.solver.balancing.bound.PackingLp;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.ApartPairs;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.LoadCondition;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.TimeLimit;
import takt.solver.balancing.data.Weighting;

/**
 * The station searches on their own, against a table over all subsets of tasks. The instances are
 * larger than the test bench's, and the questions are asked right at the edge of feasibility.
 */
class StationSearchTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);

  /** Floor space: a second resource, which narrows Jackson's rule without voiding it. */
  private record Area(int[] area, int limit) implements LoadCondition {
    @Override
    public boolean admits(int task, int[] load, int size) {
      return area[task] + Arrays.stream(load, 0, size).map(other -> area[other]).sum() <= limit;
    }

    @Override
    public boolean canReplace(int task, int other) {
      return area[task] <= area[other];
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void decidesWithEachRuleOffAndEachRuleAlone(int seed) {
    Random random = TestBench.random(seed);
    Target drawn = draw(random, 11);
    Target tight = tighten(drawn, LoadCondition.NONE);
    for (LinePruningRule rule : LinePruningRule.values()) {
      assertDecides(tight, LoadCondition.NONE, EnumSet.complementOf(EnumSet.of(rule)));
      assertDecides(tight, LoadCondition.NONE, EnumSet.of(rule, LinePruningRule.MEMORY));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void decidesUnderConditionsOnLoads(int seed) {
    Random random = TestBench.random(seed);
    Target drawn = draw(random, 10);
    List<int[]> pairs =
        Stream.generate(() -> random.ints(0, drawn.tasks()).distinct().limit(2).toArray())
            .limit(4)
            .toList();
    for (LoadCondition test :
        List.of(
            new ApartPairs(drawn.tasks(), pairs),
            new Area(random.ints(drawn.tasks(), 0, 7).toArray(), 9))) {
      assertDecides(tighten(drawn, test), test, EnumSet.allOf(LinePruningRule.class));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void packingWeightsHoldForEveryLoad(int seed) {
    Target target = draw(TestBench.random(seed), 11);
    List<Weighting> weightings =
        new ArrayList<>(
            List.of(
                Weighting.threshold(target),
                new PackingLp(target, Effort.unlimited(Stop.NEVER)).solve(target.tasks(), false)));
    IntStream.rangeClosed(1, 20).forEach(k -> weightings.add(Weighting.parts(target, k)));
    for (Weighting weighting : weightings) {
      long heaviest =
          LongStream.range(0, 1 << target.tasks())
              .filter(load -> Bits.sum(new long[] {load}, target.time()) <= target.cycle())
              .map(load -> Bits.sum(new long[] {load}, weighting.weight()))
              .max()
              .orElseThrow();
      assertThat(heaviest).isLessThanOrEqualTo(weighting.capacity());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void cutSearchesNeverRefuteALineThatExists(int seed) {
    Target target = tighten(draw(TestBench.random(seed), 11), LoadCondition.NONE);
    Probe plain = Probe.of(target);
    Probe probe =
        plain.with(
            new PackingLp(plain.target(), Effort.unlimited(Stop.NEVER))
                .solve(target.stations(), false));
    for (Direction direction : Direction.values()) {
      DepthFirstSearch search = new DepthFirstSearch(target, 1 << 20);
      for (int limit = 1; limit < 600; limit *= 2) {
        int steps = limit;
        List<LeastIdleLoads> ends =
            direction.ends(
                back ->
                    enumerator(probe, back).limitSteps(steps).limitFills(target.cycle() / 3, 1));
        assertThat(search.search(probe, ends, 2, new Effort(10L * limit, Stop.NEVER)).status())
            .isNotEqualTo(SearchStatus.INFEASIBLE);
        assertThat(beam(probe, ends, target.cycle() / 3).search(1 + limit / 100, 2).status())
            .isNotEqualTo(SearchStatus.INFEASIBLE);
      }
      assertThat(
              search
                  .search(
                      probe,
                      direction.ends(back -> enumerator(probe, back)),
                      10_000,
                      Effort.unlimited(Stop.NEVER))
                  .status())
          .isEqualTo(SearchStatus.SOLVED);
    }
  }

  /** One memory serves a shorter cycle, fewer stations, and then the target that has a line. */
  private static void assertDecides(Target tight, LoadCondition test, Set<LinePruningRule> rules) {
    int longest = Arrays.stream(tight.time()).max().orElseThrow();
    List<Target> refuted =
        Stream.of(
                new Target(tight.graph(), tight.time(), tight.cycle() - 1, tight.stations()),
                new Target(tight.graph(), tight.time(), tight.cycle(), tight.stations() - 1))
            .filter(target -> target.cycle() >= Math.max(1, longest) && target.stations() > 0)
            .toList();
    for (Direction direction : Direction.values()) {
      DepthFirstSearch search = new DepthFirstSearch(tight, 1 << 24);
      for (Target target : Stream.concat(refuted.stream(), Stream.of(tight)).toList()) {
        Probe probe = Probe.of(under(target, test), rules);
        List<LeastIdleLoads> ends = direction.ends(back -> enumerator(probe, back));
        for (LineSearchResult result :
            List.of(
                search.search(probe, ends, 10_000, Effort.unlimited(Stop.NEVER)),
                beam(probe, ends, 0).search(10_000, 10_000))) {
          assertThat(result.status())
              .as("%s %s", direction, rules)
              .isEqualTo(target == tight ? SearchStatus.SOLVED : SearchStatus.INFEASIBLE);
          assertThat(target != tight || meets(result.line().orElseThrow(), tight, test)).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void listedLoadsKeepALineThatExists(int seed) {
    Random random = TestBench.random(seed);
    Target drawn = draw(random, 11);
    LoadCondition test =
        seed % 2 == 0
            ? LoadCondition.NONE
            : new Area(random.ints(drawn.tasks(), 0, 7).toArray(), 9);
    Probe plain = Probe.of(under(tighten(drawn, test), test));
    Effort effort = Effort.unlimited(Stop.NEVER);
    Probe probe =
        plain.with(LoadList.of(plain, Stop.NEVER).orElseThrow().weighting(plain.lengths(), effort));
    assertThat(probe.refuted()).isFalse();
    for (Direction direction : Direction.values()) {
      List<LeastIdleLoads> ends = direction.ends(back -> enumerator(probe, back));
      assertThat(new DepthFirstSearch(drawn, 1 << 20).search(probe, ends, 10_000, effort).status())
          .isEqualTo(SearchStatus.SOLVED);
    }
  }

  private static LeastIdleLoads enumerator(Probe probe, boolean back) {
    return new LeastIdleLoads(probe, LineEnd.longestFirst(probe, back));
  }

  private static StationBeam beam(Probe probe, List<LeastIdleLoads> ends, int fillerTime) {
    BeamGuide guide = LoadMeasure.of(probe).guide(probe, new BeamStyle(0.1, 0.2, 0.3, 0));
    return new StationBeam(
        probe,
        new StationBeam.Setup(ends, guide, fillerTime, 1),
        1 << 30,
        Effort.unlimited(Stop.NEVER));
  }

  private static Target under(Target target, LoadCondition condition) {
    return target.withLimit(TimeLimit.of(target, condition));
  }

  private static Target draw(Random random, int tasks) {
    int longest = List.of(4, 12, 30, 200, 20_000, 30_000_000).get(random.nextInt(6));
    int shortest = random.nextBoolean() ? 0 : longest / 3;
    double density = 0.4 * random.nextDouble();
    int[][] after = new int[tasks][];
    Arrays.setAll(
        after,
        task ->
            IntStream.range(0, task).filter(earlier -> random.nextDouble() < density).toArray());
    return new Target(
        PrecedenceGraph.of(after),
        random.ints(tasks, shortest, longest + 1).toArray(),
        longest + random.nextInt(longest),
        tasks);
  }

  /** The fewest stations for the drawn cycle, and then the shortest cycle for those stations. */
  private static Target tighten(Target drawn, LoadCondition test) {
    int stations = fewestStations(drawn, drawn.cycle(), test);
    int low = Math.max(1, Arrays.stream(drawn.time()).max().orElseThrow());
    int high = drawn.cycle();
    while (low < high) {
      int middle = (low + high) / 2;
      if (fewestStations(drawn, middle, test) <= stations) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return new Target(drawn.graph(), drawn.time(), low, stations);
  }

  private static int fewestStations(Target target, int cycle, LoadCondition test) {
    int[] fewest = new int[1 << target.tasks()];
    boolean[] fits = new boolean[fewest.length];
    for (int done = 1; done < fewest.length; done++) {
      fits[done] = fits(done, target, cycle, test);
      fewest[done] = 100;
      boolean closed = isClosed(done, target.graph());
      for (int load = done; closed && load > 0; load = (load - 1) & done) {
        if (fits[load]) {
          fewest[done] = Math.min(fewest[done], fewest[done ^ load] + 1);
        }
      }
    }
    return fewest[fewest.length - 1];
  }

  private static boolean isClosed(int done, PrecedenceGraph graph) {
    return IntStream.range(0, graph.size())
        .allMatch(task -> (done >> task & 1) == 0 || (graph.ancestors(task)[0] & ~done) == 0);
  }

  private static boolean fits(int load, Target target, int cycle, LoadCondition test) {
    if (Bits.sum(new long[] {load}, target.time()) > cycle) {
      return false;
    }
    int[] tasks = Bits.members(new long[] {load});
    return IntStream.range(0, tasks.length).allMatch(size -> test.admits(tasks[size], tasks, size));
  }

  private static boolean meets(int[] stationOf, Target target, LoadCondition test) {
    int done = 0;
    for (int station = 0; station < target.stations(); station++) {
      int number = station;
      int load =
          IntStream.range(0, stationOf.length)
              .filter(task -> stationOf[task] == number)
              .map(task -> 1 << task)
              .sum();
      done |= load;
      if (!fits(load, target, target.cycle(), test) || !isClosed(done, target.graph())) {
        return false;
      }
    }
    return done == (1 << target.tasks()) - 1;
  }
}
