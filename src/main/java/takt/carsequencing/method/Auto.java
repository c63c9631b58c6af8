package takt.carsequencing.method;

import java.util.List;
import java.util.SplittableRandom;
import takt.carsequencing.SequencingInstance;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Portfolio;
import takt.spec.sequence.Sequence;

/** The {@code auto} method: local searches find, and the relaxations and CP-SAT prove. */
final class Auto {
  static final double WARM = 0.09;
  private static final double[] TEMPERATURES = {0, WARM};

  private Auto() {}

  static <I extends SequencingInstance> Method<I, Sequence> method() {
    return new Method<>(
        "auto",
        Method.Kind.EXACT,
        "local search beside the path LP, exact option groups and a guided beam",
        List.of(),
        run -> {
          SplittableRandom random = new SplittableRandom(run.seed());
          if (run.bestSolution().isEmpty()) {
            GreedyStart.offerGreedy(run, 1, random);
          }

          Portfolio portfolio = new Portfolio();
          for (int walker = 0; walker < Math.max(TEMPERATURES.length, run.threads()); walker++) {
            portfolio.add(
                new Climber(
                    run.as("local-search"),
                    TEMPERATURES[walker % TEMPERATURES.length],
                    random.split()),
                0.5);
          }
          portfolio.add(new PathStrand(run.as("dp"), random.split()), 1);
          portfolio.add(new GroupStrand(run.as("option-groups")), 0.25);
          if (!PathStrand.takes(run.instance())) {
            portfolio.add(new SatStrand(run.as(Engine.CPSAT)), 1);
          }
          portfolio.run(run.threads(), run);
        });
  }
}
