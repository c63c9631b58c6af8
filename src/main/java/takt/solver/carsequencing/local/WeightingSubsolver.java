package takt.solver.carsequencing.local;

import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.solver.carsequencing.bound.OneOption;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Scenarios;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RobustInstance;

/**
 * Local search for the last violations of {@code robust-csp}, with a weight for each option in each
 * plan. A weight grows while the option has more violations there than it must have, and shrinks
 * otherwise. So a tight option is put right at the expense of the others, which are easier to mend.
 */
public final class WeightingSubsolver implements Portfolio.Subsolver {
  private static final int MOVES_PER_UPDATE = 1024;
  private static final int UPDATES_PER_TURN = 200;
  private static final int FOCUS = 2;

  /** The least weight of a violation, for each unit of its rule's weight. */
  private static final int UNIT = 64;

  /** In violations at the least weight. */
  private static final double TEMPERATURE = 0.2;

  /** A penalty moves by a share of its distance from 0 or from the largest in each update. */
  private static final double PACE = 0.006;

  private static final double LARGEST_PENALTY = 15;

  /** A plan's penalties count by its weight, up to this many times that of the lightest plan. */
  private static final double HEAVIEST = 100;

  private final Run<RobustInstance, PlanSequences> run;
  private final Scenarios scenarios;
  private final RobustState state;
  private final RobustWalk walk;

  // By row and plan of the row.
  private final long[][] unavoidable;
  private final double[][] penalties;

  /** It starts from the run's best solution. */
  public WeightingSubsolver(
      Run<RobustInstance, PlanSequences> run, Scenarios scenarios, SplittableRandom random) {
    this.run = run;
    this.scenarios = scenarios;
    state = new RobustState(scenarios, scenarios.orders(run.bestSolution().orElseThrow()));
    walk = new RobustWalk(scenarios, state, FOCUS, random);
    unavoidable = new long[state.rows.length][];
    penalties = new double[state.rows.length][];
    for (int index = 0; index < state.rows.length; index++) {
      PlanRow row = state.rows[index];
      penalties[index] = new double[row.weights.length];
      unavoidable[index] = new long[row.weights.length];
      for (int field = 0; field < row.weights.length && !run.requested(); field++) {
        unavoidable[index][field] = fewestViolations(row.firstPlan + field, row.rule);
      }
    }
  }

  @Override
  public Portfolio.Step step() {
    double temperature = TEMPERATURE * UNIT * scenarios.meanRuleWeight;
    long before = run.bestOr(0);
    for (int update = 0; update < UPDATES_PER_TURN && !run.requested(); update++) {
      updateWeights();
      long lowest = state.cost();
      for (int move = 0; move < MOVES_PER_UPDATE; move++) {
        walk.step(temperature, temperature);
        if (state.cost() < lowest) {
          lowest = state.cost();
          offerIfBest();
        }
      }
    }
    long work = (long) UPDATES_PER_TURN * MOVES_PER_UPDATE * RobustWalk.STEPS_PER_MOVE;
    return new Portfolio.Step(work, run.bestOr(0) < before, true);
  }

  private long fewestViolations(int plan, RatioRule rule) {
    Goal goal = scenarios.goal(plan);
    Goal soft = new Goal(goal.carTypes(), goal.length(), goal.counting(), 1);
    int option = goal.carTypes().rules().indexOf(rule);
    return option < 0 ? 0 : OneOption.leastCost(soft, option) / rule.weight();
  }

  private void updateWeights() {
    for (int index = 0; index < state.rows.length; index++) {
      PlanRow row = state.rows[index];
      long[] violations = row.violationsByPlan();
      for (int field = 0; field < violations.length; field++) {
        double aim = violations[field] > unavoidable[index][field] ? LARGEST_PENALTY : 0;
        penalties[index][field] += PACE * (aim - penalties[index][field]);
        double plan =
            Math.min(
                HEAVIEST, (double) scenarios.weight[row.firstPlan + field] / scenarios.lightest);
        double factor = plan == 0 ? 0 : 1 + plan * penalties[index][field];
        row.weights[field] = (long) (factor * UNIT * row.rule.weight());
      }
    }
    state.reweigh();
  }

  private void offerIfBest() {
    long objective = 0;
    for (PlanRow row : state.rows) {
      long[] violations = row.violationsByPlan();
      for (int field = 0; field < violations.length; field++) {
        objective +=
            violations[field] * row.rule.weight() * scenarios.weight[row.firstPlan + field];
      }
    }
    if (objective < run.bestOr(Long.MAX_VALUE)) {
      run.offer(scenarios.solution(state.orders()));
    }
  }
}
