package takt.solver.balancing.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import takt.Line;
import takt.RuledInstances;
import takt.Specimen;
import takt.Takt;
import takt.TestBench;
import takt.core.Problem;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.format.Fields;
import takt.run.Problems;
import takt.search.Effort;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.GroupedLine;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.RebalanceData;
import takt.solver.balancing.data.Rsalbp1Data;
import takt.solver.balancing.data.Salbp1Data;
import takt.solver.balancing.data.Salbp2Data;
import takt.solver.balancing.data.StabilityData;
import takt.solver.balancing.data.Tsalbp1Data;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Radius;
import takt.spec.balancing.RebalanceInstance;
import takt.spec.balancing.Rsalbp1Instance;
import takt.spec.balancing.Salbp1Instance;
import takt.spec.balancing.Salbp2Instance;
import takt.spec.balancing.StabilityInstance;
import takt.spec.balancing.Tsalbp1Instance;

/**
 * Each station search by itself against enumeration, under each plant rule, each pair of them and
 * all, from each end, and with each dominance rule on and off. It must refute every value that is
 * better than the optimum, and find a valid line at the optimum.
 */
class RuledSearchTest {
  private static final int SEEDS = Integer.getInteger("seeds", 8);
  private static final int TASKS = 6;
  private static final int WIDE = 1 << 16;
  private static final long MEMORY = 1L << 32;
  private static final Effort EFFORT = Effort.unlimited(Stop.NEVER);

  static Stream<Arguments> cases() {
    return TestBench.SPECIMENS.stream()
        .filter(specimen -> specimen.problem().matches(".?salbp-.|stability-radius|rebalance"))
        .flatMap(
            specimen ->
                IntStream.rangeClosed(1, RuledInstances.ALL_KINDS)
                    .filter(kinds -> Integer.bitCount(kinds) != 3)
                    .mapToObj(kinds -> Arguments.of(specimen, kinds)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void decidesEachValueAsEnumerationDoes(Specimen specimen, int kinds) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = TestBench.random(1000L * kinds + seed);
      ObjectNode json = RuledInstances.drawLine(specimen, kinds, TASKS, random);
      compare(
          Problems.named(specimen.problem()), json, specimen.optimum(json).map(all -> all.get(0)));
    }
  }

  @SuppressWarnings("unchecked")
  private static <I, S> void compare(
      Problem<I, S> problem, ObjectNode json, Optional<BigDecimal> optimum) {
    I instance = problem.format().readInstance(new Fields(json));
    if (problem.evidentInfeasibility(instance).isPresent()) {
      assertThat(optimum).isEmpty();
      return;
    }
    Predicate<LineBalance> isOptimal =
        line -> {
          var verdict = problem.check(instance, (S) line);
          return verdict.valid()
              && problem.toUser(instance, verdict.score().value()).compareTo(optimum.orElseThrow())
                  == 0;
        };
    for (Set<LinePruningRule> rules : ruleSets()) {
      if (instance instanceof RebalanceInstance rebalance) {
        RebalanceData data = new RebalanceData(rebalance);
        GroupedLine line = new GroupedLine(data.cycles());
        MoveQuestions questions =
            MoveQuestions.ofCost(line, data.cycleTime(), line.moveCosts(data.moveCosts()), rules);
        Optional<Long> best = optimum.map(BigDecimal::longValueExact);
        decide(json, line, moveSearches(questions), best, 0, data.highestCost(), isOptimal);
      } else {
        GroupedLine line = new GroupedLine(data(instance));
        long unit = instance instanceof StabilityInstance ? Radius.UNIT : 1;
        Optional<Long> best =
            optimum.map(
                value -> line.step(value.multiply(BigDecimal.valueOf(unit)).longValueExact()));
        decide(
            json,
            line,
            line.maxMoves().isPresent()
                ? moveSearches(MoveQuestions.ofObjective(line, rules))
                : stationSearches(line, rules),
            best,
            line.floor(),
            line.ceiling(),
            isOptimal);
      }
    }
  }

  /** A search keeps its memory from the lower value to the optimum. */
  private static void decide(
      ObjectNode json,
      GroupedLine line,
      List<LongFunction<LineSearchResult>> searches,
      Optional<Long> optimum,
      long floor,
      long ceiling,
      Predicate<LineBalance> isOptimal) {
    long refuted = optimum.map(value -> value - 1).orElse(ceiling);
    for (LongFunction<LineSearchResult> search : searches) {
      if (refuted >= floor) {
        assertThat(search.apply(refuted).status())
            .as("%s", json)
            .isEqualTo(SearchStatus.INFEASIBLE);
      }
      optimum.ifPresent(
          value ->
              assertThat(search.apply(value).line().map(line::line))
                  .as("%s", json)
                  .get()
                  .matches(isOptimal));
    }
  }

  private static List<LongFunction<LineSearchResult>> stationSearches(
      GroupedLine line, Set<LinePruningRule> rules) {
    ProbeCache probes = new ProbeCache(line, rules);
    List<LongFunction<LineSearchResult>> searches = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      if (direction != Direction.BOTH || line.stationsAlike()) {
        DepthFirstSearch search = new DepthFirstSearch(line.target(line.ceiling()), 1 << 26);
        searches.add(
            value -> {
              Probe probe = probes.at(value).probe();
              return search.search(
                  probe, line.capacityRank(value), ends(probe, direction), WIDE, EFFORT);
            });
        searches.add(
            value -> {
              Probe probe = probes.at(value).probe();
              StationBeam.Setup setup =
                  new StationBeam.Setup(ends(probe, direction), BeamGuide.leastIdle(probe));
              return new StationBeam(probe, setup, MEMORY, EFFORT).search(WIDE, WIDE);
            });
      }
    }
    return searches;
  }

  private static List<LoadSource> ends(Probe probe, Direction direction) {
    return direction.ends(
        back ->
            LoadMeasure.of(probe)
                .loads(probe, LineEnd.longestFirst(probe, back), Long.MAX_VALUE, false));
  }

  /** The prices get little work, so that they are tested far from their best too. */
  private static List<LongFunction<LineSearchResult>> moveSearches(MoveQuestions questions) {
    return Stream.of(false, true)
        .<LongFunction<LineSearchResult>>map(
            back ->
                value ->
                    questions
                        .at(value, new Effort(back ? 20_000 : 1000, Stop.NEVER))
                        .map(
                            question ->
                                MoveSearch.search(
                                    question,
                                    new LabelBeam.Pass(back, WIDE, WIDE, questions.rules(), MEMORY),
                                    new SplittableRandom(value),
                                    EFFORT))
                        .orElse(LineSearchResult.none(true, 0)))
        .toList();
  }

  /** All rules, all but each dominance rule, dominance alone, and none. */
  private static List<Set<LinePruningRule>> ruleSets() {
    EnumSet<LinePruningRule> dominance = EnumSet.allOf(LinePruningRule.class);
    dominance.removeIf(rule -> !rule.isDominance());
    List<Set<LinePruningRule>> sets =
        new ArrayList<>(
            List.of(
                EnumSet.allOf(LinePruningRule.class),
                dominance,
                EnumSet.noneOf(LinePruningRule.class)));
    dominance.forEach(rule -> sets.add(EnumSet.complementOf(EnumSet.of(rule))));
    return sets;
  }

  private static ProbedLine data(Object instance) {
    if (instance instanceof Salbp1Instance salbp1) {
      return new Salbp1Data(salbp1);
    } else if (instance instanceof Salbp2Instance salbp2) {
      return new Salbp2Data(salbp2);
    } else if (instance instanceof Rsalbp1Instance robust) {
      return new Rsalbp1Data(robust);
    }
    return instance instanceof Tsalbp1Instance areas
        ? new Tsalbp1Data(areas)
        : new StabilityData((StabilityInstance) instance);
  }

  @Test
  void bbrDeclinesALimitOnMovesThatItCannotPrice() {
    Line.Builder line = Line.builder().cycleTime(1).maxMoves(1);
    IntStream.rangeClosed(1, 1300).forEach(task -> line.task("t" + task, 1).currentStation(task));
    assertThatThrownBy(() -> Takt.solve(line.build(), TestBench.settings("bbr")))
        .hasMessageContaining("a price on each pair");
  }
}
