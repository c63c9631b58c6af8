package takt.solver.mixedmodel.exact;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Cooling;
import takt.search.Effort;
import takt.search.Reheating;
import takt.search.Widening;
import takt.solver.mixedmodel.bound.OverloadCompletionBound;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.mixedmodel.local.OverloadAnnealer;
import takt.solver.mixedmodel.local.OverloadBeamSubsolver;
import takt.solver.sequence.MixProblem;
import takt.solver.sequence.data.MixRuns;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.sequence.Sequence;

/** The methods of {@code mmsp-w} that anneal or run the exact dynamic program. */
public final class MmspwSearch {
  private static final Parameter<Set<CarrySpace.Rule>> OFF = Parameter.off(CarrySpace.Rule.class);
  private static final Parameter<Integer> MOVES =
      Parameter.integer("moves", 100_000, 1, Integer.MAX_VALUE, "the moves tried per unit");

  /** Temperatures, as shares of the spread of the times. */
  private static final double HOT = 0.2;

  private static final double COLD = 0.035;

  private static final double[] STIFFNESS = {0.008, 0.08, 0.025};
  private static final int FEW_CELLS = 5000;
  private static final int STEPS_PER_MOVE = 50;
  private static final int QUICK_MOVES = 300;

  private final Run<MmspwInstance, Sequence> run;
  private final PacedLine line;
  private volatile OverloadCompletionBound completion;

  private MmspwSearch(Run<MmspwInstance, Sequence> run) {
    this.run = run;
    line = new PacedLine(run.instance());
    completion = OverloadCompletionBound.byLoad(line);
  }

  public static List<Method<MmspwInstance, Sequence>> methods(MixProblem<MmspwInstance> problem) {
    return List.of(
        new Method<MmspwInstance, Sequence>(
                "auto",
                Method.Kind.EXACT,
                "a beam beside block bounds and the exact dynamic program",
                List.of(),
                run -> new MmspwSearch(run).auto(problem))
            .keepingPlantRules(),
        new Method<MmspwInstance, Sequence>(
                "heuristic",
                Method.Kind.CONSTRUCTIVE,
                "a level order, then a short annealing",
                List.of(),
                run -> new MmspwSearch(run).annealOnce(QUICK_MOVES))
            .keepingPlantRules(),
        new Method<MmspwInstance, Sequence>(
                "annealing",
                Method.Kind.CONSTRUCTIVE,
                "anneals the order together with where jobs are stopped",
                List.of(MOVES),
                run -> new MmspwSearch(run).annealOnce(run.get(MOVES)))
            .keepingPlantRules(),
        new Method<MmspwInstance, Sequence>(
                "dp",
                Method.Kind.EXACT,
                "dynamic programming over counts and carries, with a growing window",
                List.of(OFF),
                run -> new MmspwSearch(run).dp())
            .keepingPlantRules()
            .admitting(
                run -> {
                  if (!CarrySpace.takes(new PacedLine(run.instance()))) {
                    throw run.decline("its windows allow too many different carries", "cpsat");
                  }
                }));
  }

  private void annealOnce(long movesPerUnit) {
    MixRuns.offer(run, line.mix.levelOrder());
    Cooling cooling = Cooling.counted(movesPerUnit * line.mix.units(), run).share(1);
    anneal(run, cooling, new SplittableRandom(run.seed()));
  }

  private void anneal(Run<MmspwInstance, Sequence> as, Cooling cooling, SplittableRandom random) {
    double spread = line.spread() + 1e-9;
    OverloadAnnealer annealer = new OverloadAnnealer(line, MixRuns.bestOrder(run), random);
    MixRuns.offer(as, annealer.anneal(HOT * spread, COLD * spread, cooling, () -> run.boundOr(0)));
  }

  private void dp() {
    Set<CarrySpace.Rule> off = run.get(OFF);
    Portfolio portfolio = new Portfolio().add(widening(run, off), 1);
    if (!off.contains(CarrySpace.Rule.BLOCKS)) {
      portfolio.add(blocks(run), 1);
    }
    portfolio.run(run.threads(), run);
  }

  private void auto(MixProblem<MmspwInstance> problem) {
    Portfolio portfolio = new Portfolio().add(blocks(run.as("blocks")), 3);
    boolean provable = OverloadCompletionBound.hasFewCountVectors(line.mix);
    for (int beam = 0; beam < Math.max(2, run.threads()); beam++) {
      portfolio.add(
          new OverloadBeamSubsolver(
              run.as("beam"), line, () -> completion, STIFFNESS[beam % STIFFNESS.length]),
          provable ? 0.5 : 3);
    }
    if (CarrySpace.takes(line)) {
      portfolio.add(widening(run.as("dp"), Set.of()), provable ? 3 : 0.15);
    } else if (line.mix.units() * line.stations <= FEW_CELLS) {
      portfolio.add(problem.cpSatSubsolver(run.as(Engine.CPSAT)), 1);
    }
    SplittableRandom random = new SplittableRandom(run.seed());
    portfolio.add(
        new Reheating(
            run,
            3L * QUICK_MOVES * line.mix.units(),
            STEPS_PER_MOVE,
            time -> anneal(run.as("annealing"), time.share(1), random)),
        0.02);
    portfolio.run(run.threads(), run);
  }

  private Widening widening(Run<MmspwInstance, Sequence> as, Set<CarrySpace.Rule> off) {
    return Widening.of(
        as,
        () -> new CarrySpace(line, completion, off),
        moves -> MixRuns.offer(as, CarrySpace.order(line, moves)));
  }

  /** Builds the completion bound with small blocks, and then with the largest. */
  private Portfolio.Subsolver blocks(Run<MmspwInstance, Sequence> as) {
    Iterator<Long> works =
        List.of(OverloadCompletionBound.QUICK_WORK, OverloadCompletionBound.MOST_WORK).iterator();
    return () -> {
      Effort effort = Effort.unlimited(run);
      OverloadCompletionBound built = OverloadCompletionBound.build(line, works.next(), effort);
      if (built.bound() > completion.bound()
          || OverloadCompletionBound.hasFewCountVectors(line.mix)) {
        completion = built;
        as.offerEvidence(built.bound(), () -> built.evidence(run.instance()));
        as.offerBound(built.bound());
      }
      return new Portfolio.Step(effort.spent(), false, works.hasNext());
    };
  }
}
