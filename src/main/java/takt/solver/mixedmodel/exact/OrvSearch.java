package takt.solver.mixedmodel.exact;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.PruningRule;
import takt.core.Run;
import takt.search.Effort;
import takt.search.Widening;
import takt.solver.mixedmodel.bound.ArcBounds;
import takt.solver.mixedmodel.bound.CorridorBound;
import takt.solver.mixedmodel.bound.LevelCompletionBound;
import takt.solver.mixedmodel.bound.NearVectors;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.mixedmodel.data.MergedModels;
import takt.solver.sequence.data.MixRuns;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.sequence.Sequence;

/** The methods of {@code orv} that search count vectors. */
public final class OrvSearch {
  private static final Parameter<List<Integer>> WIDTHS = Widening.widths("5,100,150");
  private static final Parameter<Set<Rule>> OFF = Parameter.off(Rule.class);

  private static final int QUICK_WORK = 30_000_000;
  private static final int QUICK_WIDTH = 30;
  private static final double RADIUS_GROWTH = 1.25;

  /** The rules that can be switched off. Under a frozen start, {@code MIRROR} is always off. */
  private enum Rule implements PruningRule {
    /** The second half follows the mirror images of the first. */
    MIRROR,
    /** BOUND4 for the rest of an order. */
    COMPLETION,
    /** Models with equal usage count as one. */
    EQUAL_MODELS;

    @Override
    public boolean isDominance() {
      return this != COMPLETION;
    }
  }

  private final Run<LevelInstance, Sequence> run;
  private final MergedModels merged;

  private OrvSearch(Run<LevelInstance, Sequence> run, Set<Rule> off) {
    this.run = run;
    merged = new MergedModels(new Deviation(run.instance()), !off.contains(Rule.EQUAL_MODELS));
  }

  public static List<Method<LevelInstance, Sequence>> methods() {
    return List.of(
        new Method<LevelInstance, Sequence>(
                "auto",
                Method.Kind.EXACT,
                "a widening beam beside the corridor bound",
                List.of(),
                run -> new OrvSearch(run, Set.of()).auto())
            .keepingPlantRules(),
        new Method<LevelInstance, Sequence>(
                "heuristic",
                Method.Kind.CONSTRUCTIVE,
                "a level order, then a narrow beam",
                List.of(),
                run -> new OrvSearch(run, Set.of()).heuristic())
            .keepingPlantRules(),
        new Method<LevelInstance, Sequence>(
                "dp",
                Method.Kind.EXACT,
                "the shortest path over count vectors, meeting in the middle",
                List.of(OFF),
                run ->
                    new OrvSearch(run, run.get(OFF))
                        .widening(run, DeviationSpace.Ranking.COST, run.get(OFF))
                        .toTheEnd())
            .keepingPlantRules(),
        new Method<>(
            "bdp",
            Method.Kind.IMPROVING,
            "the paper's windows by cost and BOUND4",
            List.of(WIDTHS, OFF),
            run -> {
              Set<Rule> off = EnumSet.of(Rule.MIRROR);
              off.addAll(run.get(OFF));
              new OrvSearch(run, run.get(OFF))
                  .widening(run, DeviationSpace.Ranking.BOUND, off)
                  .through(run.get(WIDTHS));
            }));
  }

  private void heuristic() {
    Deviation deviation = merged.deviation;
    MixRuns.offer(run, merged.models(deviation.mix().levelOrder()));
    long work = (long) deviation.mix().units() * deviation.mix().models() * deviation.components();
    widening(run, DeviationSpace.Ranking.COST, EnumSet.allOf(Rule.class))
        .through(List.of((int) Math.max(1, Math.min(QUICK_WIDTH, QUICK_WORK / work))));
  }

  private void auto() {
    Portfolio portfolio = new Portfolio();
    portfolio.add(widening(run.as("dp"), DeviationSpace.Ranking.COST, Set.of(Rule.MIRROR)), 1);
    if (NearVectors.takes(merged.deviation)) {
      portfolio.add(corridor(run.as("corridor")), 1);
    }
    portfolio.run(run.threads(), run);
  }

  private Widening widening(
      Run<LevelInstance, Sequence> as, DeviationSpace.Ranking ranking, Set<Rule> off) {
    LevelCompletionBound completion =
        off.contains(Rule.COMPLETION)
            ? LevelCompletionBound.NONE
            : new ArcBounds(merged.deviation).completion();
    return Widening.of(
        as,
        () ->
            new DeviationSpace(
                merged.deviation, completion, ranking, !off.contains(Rule.MIRROR), run.memory()),
        order -> MixRuns.offer(as, merged.models(order)));
  }

  private Portfolio.Subsolver corridor(Run<LevelInstance, Sequence> as) {
    CorridorBound corridor = new CorridorBound(merged.deviation, run.memory());
    double[] squares = {firstRadius(merged.deviation)};
    return () -> {
      Effort effort = Effort.unlimited(run);
      OptionalLong bound = corridor.bound(squares[0], effort);
      bound.ifPresent(as::offerBound);
      squares[0] *= RADIUS_GROWTH;
      return new Portfolio.Step(effort.spent(), false, bound.isPresent());
    };
  }

  /** Half of a typical step, squared. */
  static double firstRadius(Deviation deviation) {
    long[] none = new long[deviation.components()];
    return 1
        + deviation
                .mix()
                .built()
                .mapToDouble(model -> deviation.squaresAtMost(deviation.sizeAfter(none, model)))
                .min()
                .orElseThrow()
            / 4;
  }
}
