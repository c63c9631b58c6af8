package takt.mixedmodel.prv;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Stop;
import takt.format.Format;
import takt.generator.MixGenerator;
import takt.mixedmodel.level.Deviation;
import takt.mixedmodel.level.DeviationSpace;
import takt.mixedmodel.level.LevelProblem;
import takt.mixedmodel.level.Measure;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.SearchResult;
import takt.search.Widening;
import takt.solver.sequence.data.MixRuns;
import takt.spec.Score;
import takt.spec.sequence.Sequence;

/** The problem {@code prv}. */
public final class Prv extends LevelProblem<PrvInstance> {
  private static final Parameter<Set<NextRules.Rule>> OFF =
      Parameter.choices("off", NextRules.Rule.class, "rules to switch off");

  @Override
  public String id() {
    return "prv";
  }

  @Override
  public String title() {
    return "Product rate variation: the order that spreads every model most evenly";
  }

  @Override
  public Format<PrvInstance, Sequence> format() {
    return new PrvFormat();
  }

  @Override
  public List<Bound<PrvInstance>> bounds() {
    return List.of(
        new Bound<>(
            "largest-fractions",
            true,
            (instance, stop) -> Score.of(new LargestFractions(instance.deviation()).bound())));
  }

  @Override
  public Generator<PrvInstance> generator() {
    return new Generator<>(
        List.of(MixGenerator.MODELS, MixGenerator.UNITS),
        (choices, random) ->
            new PrvInstance(
                Deviation.ofOutput(MixGenerator.mix(choices, false, random), Measure.SQUARED)));
  }

  @Override
  protected String component(PrvInstance instance, int number) {
    return instance.mix().id(number);
  }

  @Override
  protected List<Method<PrvInstance, Sequence>> ownMethods() {
    return List.of(
        new Method<>(
            "auto",
            Method.Kind.EXACT,
            "the assignment",
            List.of(),
            run -> assign(run.as("assignment"))),
        new Method<>(
            "heuristic",
            Method.Kind.CONSTRUCTIVE,
            "goal chasing on one cycle",
            List.of(),
            Prv::heuristic),
        new Method<>(
            "assignment",
            Method.Kind.EXACT,
            "copies to positions, in polynomial time",
            List.of(),
            Prv::assign),
        new Method<>(
            "dp",
            Method.Kind.EXACT,
            "the shortest path over count vectors, meeting in the middle",
            List.of(),
            Prv::dp),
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

  private static void heuristic(Run<PrvInstance, Sequence> run) {
    Cycle cycle = new Cycle(run.instance().deviation(), true);
    new Lookahead(cycle.deviation, false)
        .build(Lookahead.Kind.GOAL_CHASING, Stop.NEVER)
        .ifPresent(order -> MixRuns.offer(run, cycle.day(order)));
  }

  private static void assign(Run<PrvInstance, Sequence> run) {
    Cycle cycle = new Cycle(run.instance().deviation(), true);
    new CopyAssignment(cycle.deviation)
        .solve(run)
        .ifPresent(order -> run.offerBound(MixRuns.offer(run, cycle.day(order))));
  }

  private static void dp(Run<PrvInstance, Sequence> run) {
    Widening.of(
            run,
            () ->
                new DeviationSpace(
                    run.instance().deviation(),
                    DeviationSpace.Completion.NONE,
                    DeviationSpace.Ranking.COST,
                    true),
            order -> MixRuns.offer(run, order))
        .toTheEnd();
  }

  private static void bdp(Run<PrvInstance, Sequence> run) {
    Cycle cycle = new Cycle(run.instance().deviation(), true);
    Optional<int[]> start =
        new Lookahead(cycle.deviation, true).build(Lookahead.Kind.THREE_STEP, run);
    if (start.isPresent()) {
      MixRuns.offer(run, cycle.day(start.get()));
      long cutoff = cycle.deviation.score(start.get());
      RuleSpace space = new RuleSpace(cycle.deviation, run.get(OFF));
      SearchResult passage =
          BoundedDp.search(
              space, Widening.widest(space, run.memory()), () -> cutoff, Effort.unlimited(run));
      passage.moves().ifPresent(order -> MixRuns.offer(run, cycle.day(order)));
      run.offerBound(cycle.dayScore(Math.min(cutoff, passage.bound())));
    }
  }
}
