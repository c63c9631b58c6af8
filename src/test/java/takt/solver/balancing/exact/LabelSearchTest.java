package takt.solver.balancing.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.TestBench;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.Stop;
import takt.generator.LineGenerators;
import takt.search.Effort;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.Profiles;
import takt.spec.balancing.LbAlbpInstance;
import takt.spec.balancing.Salbp2Instance;

/** The dominance rules of the two searches on {@link LabelBeam} save work and lose no optimum. */
class LabelSearchTest {
  /** Long tasks and few arcs, so that many partial lines leave the same tasks open. */
  private static final Map<String, String> SMALL =
      Map.of("tasks", "10", "orderStrength", "0.2", "times", "middle");

  /** One complete search under some rules, which returns the optimum. */
  private interface Search {
    Object optimum(LabelBeam.Pass pass, Effort effort);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void onTheCostOfALine(int seed) {
    CostAlbpData data = new CostAlbpData(draw(LineGenerators.costAlbp(), seed));
    assertEachRuleSavesWork(
        CostSearch.RULES,
        (pass, effort) ->
            data.cost(
                proved(
                    CostSearch.below(
                        data,
                        Long.MAX_VALUE,
                        data.plainPrices(),
                        pass,
                        new SplittableRandom(seed),
                        effort))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void onAProfile(int seed) {
    LbAlbpData data =
        new LbAlbpData(
            new LbAlbpInstance(new Salbp2Instance(draw(LineGenerators.salbp1(), seed).tasks(), 4)));
    // Coarse times, so that some tasks are equal.
    int[] time = Arrays.stream(data.tasks().times()).map(own -> own / 200).toArray();
    long[] toBeat = {Arrays.stream(time).sum(), 0, 0, 0};
    Search search =
        (pass, effort) ->
            Arrays.toString(
                Profiles.of(
                    time,
                    proved(
                        ProfileSearch.below(
                            data.graph(),
                            time,
                            toBeat,
                            0,
                            pass,
                            new SplittableRandom(seed),
                            effort)),
                    4));
    assertEachRuleSavesWork(ProfileSearch.RULES, search);
    Effort effort = Effort.unlimited(Stop.NEVER);
    for (Direction direction : Direction.values()) {
      LabelBeam.Pass pass =
          new LabelBeam.Pass(
              direction, Integer.MAX_VALUE, 1 << 14, ProfileSearch.RULES, Long.MAX_VALUE);
      assertThat(search.optimum(pass, effort)).isEqualTo(search.optimum(pass(Set.of()), effort));
    }
  }

  @Test
  void aMethodRefusesToSwitchOffARuleThatItLacks() {
    assertThatThrownBy(
            () -> new Choices("bdp", List.of(CostSubsolvers.OFF), Map.of("off", "jackson")))
        .hasMessageContaining("give a comma-separated list out of maximal-load, memory.");
  }

  private static void assertEachRuleSavesWork(Set<LinePruningRule> rules, Search search) {
    Effort withAll = Effort.unlimited(Stop.NEVER);
    Object optimum = search.optimum(pass(rules), withAll);
    for (LinePruningRule rule : rules.stream().filter(LinePruningRule::isDominance).toList()) {
      Set<LinePruningRule> others = EnumSet.copyOf(rules);
      others.remove(rule);
      Effort without = Effort.unlimited(Stop.NEVER);
      assertThat(search.optimum(pass(others), without)).as("%s", rule).isEqualTo(optimum);
      assertThat(without.spent()).as("%s", rule).isGreaterThan(withAll.spent());
    }
  }

  private static LabelBeam.Pass pass(Set<LinePruningRule> rules) {
    return new LabelBeam.Pass(false, Integer.MAX_VALUE, 1 << 14, rules, Long.MAX_VALUE);
  }

  private static int[] proved(LineSearchResult result) {
    assertThat(result.complete()).isTrue();
    return result.line().orElseThrow();
  }

  private static <I> I draw(Generator<I> generator, int seed) {
    return generator
        .draw()
        .apply(new Choices("test", generator.parameters(), SMALL), TestBench.random(seed));
  }
}
