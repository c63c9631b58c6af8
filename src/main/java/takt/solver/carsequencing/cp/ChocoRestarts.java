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
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * The {@code choco} method. It builds a model for each goal that it probes, just beyond the best
 * solution and at the bound, and restarts with a growing node limit.
 */
public final class ChocoRestarts {
  private ChocoRestarts() {}

  public static <I extends SequencingInstance> Method<I, Sequence> method() {
    return Method.of(
        Engine.CHOCO,
        "position variables, cardinalities and prefix sums on Choco",
        List.of(),
        run -> {
          Goals goals = Goals.of(run.instance());
          ObjectiveProbing probing = goals.probing(run);
          GoalFragment.requireBuildable(run, goals.goal(probing.low()));
          if (goals.goal(probing.high()).budget() > Choco.LARGEST_NUMBER) {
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
                        ask(
                            run,
                            goals.goal(step),
                            random,
                            Budget.slice(run, stop, run.seed(), nodes))),
                1);
          }
          portfolio.run(run.threads(), run);
        });
  }

  private static SearchStatus ask(Run<?, Sequence> run, Goal goal, Random random, Budget budget) {
    if (goal.length() == 0) {
      run.offer(new Sequence(List.of()));
      return SearchStatus.SOLVED;
    }
    return Choco.solve(
        new ChocoCsp(GoalFragment.whole(goal), (int) goal.budget())
            .sequence()
            .formulation(random)
            .map(goal.carTypes()::sequence),
        budget,
        run::offer);
  }
}
