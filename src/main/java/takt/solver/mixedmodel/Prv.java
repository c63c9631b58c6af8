package takt.solver.mixedmodel;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Stop;
import takt.format.instance.Format;
import takt.format.mixedmodel.PrvFormat;
import takt.generator.MixedModelGenerators;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.SearchResult;
import takt.search.Widening;
import takt.solver.mixedmodel.bound.LargestFractions;
import takt.solver.mixedmodel.bound.LevelCompletionBound;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.mixedmodel.data.MixCycle;
import takt.solver.mixedmodel.exact.CopyAssignment;
import takt.solver.mixedmodel.exact.DeviationSpace;
import takt.solver.mixedmodel.paper.Lookahead;
import takt.solver.mixedmodel.paper.PrvBdpSpace;
import takt.solver.mixedmodel.paper.PrvDominance;
import takt.solver.sequence.data.MixRuns;
import takt.spec.Score;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.sequence.Sequence;

/** The problem {@code prv}. */
public final class Prv extends LevelProblem {
  private static final Parameter<Set<PrvDominance.Rule>> OFF =
      Parameter.off(PrvDominance.Rule.class);

  @Override
  public String id() {
    return "prv";
  }

  @Override
  public String title() {
    return "Product rate variation: the order that spreads every model most evenly";
  }

  @Override
  public Format<LevelInstance, Sequence> format() {
    return new PrvFormat();
  }

  @Override
  public List<Bound<LevelInstance>> bounds() {
    return List.of(
        new Bound<>(
            "largest-fractions",
            true,
            (instance, stop) -> Score.of(new LargestFractions(new Deviation(instance)).bound())));
  }

  @Override
  public Generator<LevelInstance> generator() {
    return MixedModelGenerators.prv();
  }

  @Override
  protected List<Method<LevelInstance, Sequence>> ownMethods() {
    return List.of(
        new Method<LevelInstance, Sequence>(
                "auto",
                Method.Kind.EXACT,
                "the assignment",
                List.of(),
                run -> assign(run.as("assignment")))
            .keepingPlantRules(),
        new Method<LevelInstance, Sequence>(
                "heuristic",
                Method.Kind.CONSTRUCTIVE,
                "goal chasing on one cycle",
                List.of(),
                Prv::heuristic)
            .keepingPlantRules(),
        new Method<LevelInstance, Sequence>(
                "assignment",
                Method.Kind.EXACT,
                "copies to positions, in polynomial time",
                List.of(),
                Prv::assign)
            .keepingPlantRules(),
        new Method<LevelInstance, Sequence>(
                "dp",
                Method.Kind.EXACT,
                "the shortest path over count vectors, meeting in the middle",
                List.of(),
                Prv::dp)
            .keepingPlantRules(),
        new Method<>(
            "bdp",
            Method.Kind.EXACT,
            "count vectors under the paper's six rules and LF-2",
            List.of(OFF),
            Prv::bdp),
        Lookahead.method(Lookahead.Kind.GOAL_CHASING, "H1: the model furthest behind"),
        Lookahead.method(Lookahead.Kind.TWO_STEP, "H2: the first unit of the best pair"),
        Lookahead.method(Lookahead.Kind.DING_CHENG, "DC: a greedy pair, swapped if that is better"),
        Lookahead.method(
            Lookahead.Kind.THREE_STEP, "H2.5: each first unit with a greedy pair after it"));
  }

  private static void heuristic(Run<LevelInstance, Sequence> run) {
    MixCycle cycle = new MixCycle(new Deviation(run.instance()), true);
    new Lookahead(cycle.deviation, false)
        .build(Lookahead.Kind.GOAL_CHASING, Stop.NEVER)
        .ifPresent(order -> MixRuns.offer(run, cycle.day(order)));
  }

  private static void assign(Run<LevelInstance, Sequence> run) {
    MixCycle cycle = new MixCycle(new Deviation(run.instance()), true);
    new CopyAssignment(cycle.deviation)
        .solve(run)
        .ifPresent(order -> run.offerBound(MixRuns.offer(run, cycle.day(order))));
  }

  private static void dp(Run<LevelInstance, Sequence> run) {
    Widening.of(
            run,
            () ->
                new DeviationSpace(
                    new Deviation(run.instance()),
                    LevelCompletionBound.NONE,
                    DeviationSpace.Ranking.COST,
                    true,
                    run.memory()),
            order -> MixRuns.offer(run, order))
        .toTheEnd();
  }

  private static void bdp(Run<LevelInstance, Sequence> run) {
    MixCycle cycle =
        new MixCycle(
            new Deviation(run.instance()), !run.get(OFF).contains(PrvDominance.Rule.CYCLE));
    Optional<int[]> start =
        new Lookahead(cycle.deviation, true).build(Lookahead.Kind.THREE_STEP, run);
    if (start.isPresent()) {
      MixRuns.offer(run, cycle.day(start.get()));
      long cutoff = cycle.deviation.score(start.get());
      PrvBdpSpace space = new PrvBdpSpace(cycle.deviation, run.get(OFF));
      SearchResult result =
          BoundedDp.search(
              space, Widening.widest(space, run.memory()), () -> cutoff, Effort.unlimited(run));
      result.moves().ifPresent(order -> MixRuns.offer(run, cycle.day(order)));
      run.offerBound(cycle.dayScore(Math.min(cutoff, result.bound())));
    }
  }
}
