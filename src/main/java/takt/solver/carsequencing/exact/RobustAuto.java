package takt.solver.carsequencing.exact;

import java.util.List;
import java.util.SplittableRandom;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.CpSatSubsolver;
import takt.search.Reheating;
import takt.solver.carsequencing.bound.PlanBounds;
import takt.solver.carsequencing.bound.Pruning;
import takt.solver.carsequencing.data.RobustFragment;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.carsequencing.local.ReferenceWalk;
import takt.solver.carsequencing.local.RobustAnnealer;
import takt.solver.carsequencing.local.RobustHeuristics;
import takt.solver.carsequencing.mip.LinearRobust;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustInstance;

/**
 * The {@code auto} method of {@code robust-csp}: annealing of all plans together, beside the bounds
 * of each plan alone, and CP-SAT on small days.
 */
public final class RobustAuto {
  private static final long FIRST_MOVES = 2000;

  /** CP-SAT joins {@code auto} up to this size of model. */
  private static final long FEW_CELLS = 10_000;

  private RobustAuto() {}

  public static Method<RobustInstance, PlanSequences> method() {
    return new Method<RobustInstance, PlanSequences>(
            Method.AUTO,
            Method.Kind.EXACT,
            "annealing of all plans together, beside each plan's bounds",
            List.of(Pruning.OFF),
            RobustAuto::search)
        .keepingPlantRules();
  }

  private static void search(Run<RobustInstance, PlanSequences> run) {
    if (run.bestSolution().isEmpty()) {
      RobustHeuristics.heuristic(run);
    }
    Scenarios scenarios = new Scenarios(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    Portfolio portfolio = new Portfolio();
    // One thread is left to the bounds, which end by themselves, and then to one more annealing.
    for (int thread = 0; thread < run.threads(); thread++) {
      SplittableRandom own = random.split();
      portfolio.add(
          new Reheating(
              run,
              FIRST_MOVES * scenarios.cars,
              RobustAnnealer.STEPS_PER_MOVE,
              time -> RobustHeuristics.anneal(run.as("annealing"), scenarios, time, own)),
          thread == 0 ? 1 : 0.05);
    }
    portfolio.add(new PlanBounds(run.as("plan-bounds")), 1);
    if (!scenarios.carTypes(0).rules().isEmpty()) {
      portfolio.add(new ReferenceWalk(run.as("reference-walk"), scenarios, random.split()), 0.7);
    }
    if (RobustFragment.cells(run.instance()) <= FEW_CELLS) {
      portfolio.add(new CpSatSubsolver<>(run.as(Engine.CPSAT), () -> LinearRobust.whole(run)), 1);
    }
    portfolio.run(run.threads(), run);
  }
}
