package takt.solver.carsequencing.exact;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.core.Portfolio;
import takt.core.Run;
import takt.solver.carsequencing.bound.SequencingBounds;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.local.LocalSearchSubsolver;
import takt.spec.carsequencing.CspChecker;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustInstance;
import takt.spec.sequence.Sequence;

/**
 * Bounds {@code robust-csp} by solving each plan alone as {@code csp}. That only drops the tie to
 * the other plans, so the weighted sum of their bounds is a bound on the whole. A plan's own best
 * sequence shows how far its bound could still rise, and the work goes where that is most.
 */
final class PlanSubsolver implements Portfolio.Subsolver {
  private static final long FIRST_WORK = 4_000_000;
  private static final int GROWTH = 4;

  /** Only the plan's incumbent outlasts a turn, so one plan at a time has tables in memory. */
  private static final class Plan {
    final int scenario;
    final long weight;
    final Run<CspInstance, Sequence> alone;
    long nextWork = FIRST_WORK;

    Plan(Run<RobustInstance, PlanSequences> run, int scenario) {
      this.scenario = scenario;
      weight = run.instance().scenarios().get(scenario).weight();
      CspInstance instance = run.instance().alone(run.instance().scenarios().get(scenario));
      alone =
          run.nested(instance, (Sequence each) -> CspChecker.check(instance, each), snapshot -> {});
      alone.offerBound(SequencingBounds.oneOption(Goals.of(instance)));
    }

    double promise() {
      return (double) weight * (alone.bestOr(0) - alone.boundOr(0)) / nextWork;
    }
  }

  private final Run<RobustInstance, PlanSequences> run;
  private final SplittableRandom random;
  private final List<Plan> plans;

  /** The run must have a solution. */
  PlanSubsolver(Run<RobustInstance, PlanSequences> run, SplittableRandom random) {
    this.run = run;
    this.random = random;
    plans =
        IntStream.range(0, run.instance().scenarios().size())
            .takeWhile(scenario -> !run.requested())
            .mapToObj(scenario -> new Plan(run, scenario))
            .toList();
  }

  @Override
  public Portfolio.Step step() {
    PlanSequences best = run.bestSolution().orElseThrow();
    plans.forEach(plan -> plan.alone.offer(best.of(run.instance(), plan.scenario)));
    Optional<Plan> next =
        plans.stream()
            .filter(plan -> plan.promise() > 0)
            .max(Comparator.comparingDouble(Plan::promise));
    long before = run.boundOr(0);
    long work = next.map(this::search).orElse(0L);
    run.offerBound(plans.stream().mapToLong(plan -> plan.weight * plan.alone.boundOr(0)).sum());
    return new Portfolio.Step(work, run.boundOr(0) > before, next.isPresent());
  }

  private long search(Plan plan) {
    Portfolio portfolio =
        new Portfolio()
            .add(new LocalSearchSubsolver(plan.alone, 0, random.split()), 0.3)
            .add(new PathSubsolver(plan.alone, random.split()), 1)
            .add(new OptionGroupSubsolver(plan.alone), 0.25);
    long work = portfolio.runFor(plan.nextWork, 1, plan.alone);
    plan.nextWork = GROWTH * Math.max(plan.nextWork, work);
    return work;
  }
}
