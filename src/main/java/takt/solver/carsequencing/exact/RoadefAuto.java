package takt.solver.carsequencing.exact;

import java.util.List;
import java.util.SplittableRandom;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Reheating;
import takt.solver.carsequencing.data.RoadefDay;
import takt.solver.carsequencing.local.RoadefAnnealer;
import takt.solver.carsequencing.local.RoadefHeuristics;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Sequence;

/**
 * The {@code auto} method of {@code csp-roadef}: annealing on every thread, and CP-SAT beside it on
 * small days.
 */
public final class RoadefAuto {
  private static final int FIRST_MOVES = 500;

  /** CP-SAT joins {@code auto} up to this size of model. */
  private static final long FEW_CELLS = 40_000;

  private RoadefAuto() {}

  public static Method<RoadefInstance, Sequence> method() {
    return new Method<RoadefInstance, Sequence>(
            Method.AUTO,
            Method.Kind.EXACT,
            "annealing criterion by criterion, and CP-SAT on small days",
            List.of(),
            RoadefAuto::search)
        .keepingPlantRules();
  }

  private static void search(Run<RoadefInstance, Sequence> run) {
    RoadefDay day = new RoadefDay(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    if (run.bestSolution().isEmpty()) {
      RoadefHeuristics.offerStarts(run, day, random);
    }
    Portfolio portfolio = new Portfolio();
    for (int thread = 0; thread < run.threads(); thread++) {
      RoadefAnnealer annealer = new RoadefAnnealer(run.as("annealing"), day, random.split());
      portfolio.add(
          new Reheating(
              run, (long) FIRST_MOVES * day.cars(), RoadefAnnealer.STEPS_PER_MOVE, annealer::round),
          1);
    }
    if (RoadefEngines.cells(day, false) <= FEW_CELLS) {
      portfolio.add(RoadefEngines.subsolver(run.as(Engine.CPSAT)), 1);
    }
    portfolio.run(run.threads(), run);
  }
}
