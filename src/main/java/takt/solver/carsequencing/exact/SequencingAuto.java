package takt.solver.carsequencing.exact;

import java.util.List;
import java.util.SplittableRandom;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Portfolio;
import takt.solver.carsequencing.local.GreedyStart;
import takt.solver.carsequencing.local.LocalSearchSubsolver;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * The {@code auto} method of csp, max-csp and slow-csp. Local searches find solutions, while the
 * relaxations prove bounds; CP-SAT joins them where the windows are too long for automata.
 */
public final class SequencingAuto {
  private static final double[] TEMPERATURES = {0, LocalSearchSubsolver.WARM};

  private SequencingAuto() {}

  public static <I extends SequencingInstance> Method<I, Sequence> method() {
    return new Method<I, Sequence>(
            Method.AUTO,
            Method.Kind.EXACT,
            "local search beside the path LP, exact option groups and a guided beam",
            List.of(),
            run -> {
              SplittableRandom random = new SplittableRandom(run.seed());
              if (run.bestSolution().isEmpty()) {
                GreedyStart.offerGreedy(run, 1, random);
              }

              Portfolio portfolio = new Portfolio();
              for (int search = 0;
                  search < Math.max(TEMPERATURES.length, run.threads());
                  search++) {
                portfolio.add(
                    new LocalSearchSubsolver(
                        run.as("local-search"),
                        TEMPERATURES[search % TEMPERATURES.length],
                        random.split()),
                    0.5);
              }
              portfolio.add(new PathSubsolver(run.as("dp"), random.split()), 1);
              portfolio.add(new OptionGroupSubsolver(run.as("option-groups")), 0.25);
              if (!PathSubsolver.takes(run.instance())) {
                portfolio.add(new CpSatProbing(run.as(Engine.CPSAT)), 1);
              }
              portfolio.run(run.threads(), run);
            })
        .keepingPlantRules();
  }
}
