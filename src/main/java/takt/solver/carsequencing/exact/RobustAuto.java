package takt.solver.carsequencing.exact;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.CpSatSubsolver;
import takt.search.Reheating;
import takt.solver.carsequencing.bound.Pruning;
import takt.solver.carsequencing.data.RobustFragment;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.carsequencing.local.RobustHeuristics;
import takt.solver.carsequencing.local.RobustWalk;
import takt.solver.carsequencing.local.WeightingSubsolver;
import takt.solver.carsequencing.mip.LinearRobust;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustInstance;

/**
 * The {@code auto} method of {@code robust-csp}: local search of all plans together, beside the
 * bounds of each plan alone, and CP-SAT on small days.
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
            "local search of all plans together, beside each plan's bounds",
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
    for (int thread = 0; thread < run.threads(); thread++) {
      portfolio.add(localSearch(run, scenarios, random.split()), 1);
    }
    portfolio.add(new PlanSubsolver(run.as("plan-bounds"), random.split()), 1);
    if (RobustFragment.cells(run.instance()) <= FEW_CELLS) {
      portfolio.add(new CpSatSubsolver<>(run.as(Engine.CPSAT), () -> LinearRobust.whole(run)), 1);
    }
    portfolio.run(run.threads(), run);
  }

  /** Annealing does better far from the bound, and weighting near it. */
  private static Portfolio.Subsolver localSearch(
      Run<RobustInstance, PlanSequences> run, Scenarios scenarios, SplittableRandom random) {
    Reheating annealing =
        new Reheating(
            run,
            FIRST_MOVES * scenarios.cars,
            RobustWalk.STEPS_PER_MOVE,
            time -> RobustHeuristics.anneal(run.as("annealing"), scenarios, time, random));
    return new Portfolio.Subsolver() {
      private @Nullable WeightingSubsolver weighting;

      @Override
      public Portfolio.Step step() {
        if (weighting == null && RobustHeuristics.hasSmallGap(run, scenarios)) {
          weighting = new WeightingSubsolver(run.as("weighting"), scenarios, random);
        }
        return weighting == null ? annealing.step() : weighting.step();
      }
    };
  }
}
