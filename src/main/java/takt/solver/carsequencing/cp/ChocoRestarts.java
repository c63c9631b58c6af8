package takt.solver.carsequencing.cp;

import java.util.List;
import java.util.Random;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.search.ObjectiveProbing;
import takt.search.Restarts;
import takt.solver.carsequencing.SequencingProblem;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * The {@code choco} method: one model per goal, from both sides, restarted with a growing limit.
 */
public final class ChocoRestarts {
  private ChocoRestarts() {}

  public static <I extends SequencingInstance> Method<I, Sequence> method() {
    return Method.of(
        Engine.CHOCO,
        "position variables, cardinalities and prefix sums on Choco",
        List.of(),
        run -> {
          ObjectiveProbing probing = SequencingProblem.probing(run);
          SequencingProblem.requireBuildable(run, probing);
          if (run.instance().goal(probing.high()).budget() > Choco.LARGEST_NUMBER) {
            throw run.decline(
                "its weighted violations are more than Choco's integers hold", "cpsat or auto");
          }
          Portfolio portfolio = new Portfolio();
          for (int thread = 0; thread < run.threads(); thread++) {
            Random random = new Random(run.seed() + thread);
            portfolio.add(
                new Restarts(
                    probing,
                    200 + 2L * run.instance().orders().cars(),
                    (step, nodes, stop) ->
                        ask(run, step, random, Budget.slice(run, stop, run.seed(), nodes))),
                1);
          }
          portfolio.run(run.threads(), run);
        });
  }

  private static SearchStatus ask(
      Run<? extends SequencingInstance, Sequence> run, long step, Random random, Budget budget) {
    Goal goal = run.instance().goal(step);
    if (goal.length() == 0) {
      run.offer(new Sequence(List.of()));
      return SearchStatus.SOLVED;
    }
    return Choco.solve(
        new ChocoSequence(GoalFragment.whole(goal), (int) goal.budget())
            .formulation(random, goal.carTypes()::sequence),
        budget,
        run::offer);
  }
}
