package takt.solver.carsequencing.cp;

import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import takt.engine.ChocoFormulation;
import takt.solver.carsequencing.bound.OneOption;
import takt.solver.carsequencing.bound.PathBound;
import takt.solver.carsequencing.data.GoalFragment;
import takt.spec.carsequencing.RatioRule;

/** The Choco model of {@code csp}: the ways to fill a fragment within a budget of violations. */
public final class ChocoCsp {
  private final ChocoSequence sequence;
  private final Model model;

  /** By option, without the weight. */
  private final IntVar[] violations;

  private final IntVar cost;

  /** The budget must fit Choco's integers. */
  public ChocoCsp(GoalFragment fragment, int budget) {
    sequence = new ChocoSequence(fragment);
    model = sequence.model;
    violations =
        sequence.carTypes.rules().stream()
            .map(rule -> model.intVar(rule.option(), 0, budget / rule.weight(), true))
            .toArray(IntVar[]::new);
    cost = model.intVar("cost", 0, budget, true);
    countViolations();
    weighViolations();
  }

  /** Asks for the least cost, and gives the type of each place. */
  public ChocoFormulation<int[]> minimise(Random random) {
    model.setObjective(Model.MINIMIZE, cost);
    return SequenceBranching.of(sequence, new Utilisation(sequence, rule -> true), random);
  }

  ChocoSequence sequence() {
    return sequence;
  }

  IntVar cost() {
    return cost;
  }

  /**
   * Redundant, for a whole sequence: the options that the paths cover cost at least their bound,
   * and each other option at least what it costs by itself.
   */
  void pricePaths(PathBound paths) {
    IntVar covered = model.intVar("covered", 0, cost.getUB(), true);
    sequence.pricePaths(paths, covered);
    int[] weights = weights();
    for (int option = 0; option < weights.length; option++) {
      if (paths.covers(option)) {
        weights[option] = 0;
      } else {
        long least = OneOption.leastCost(sequence.fragment.goal(), option) / weights[option];
        model.arithm(violations[option], ">=", (int) Math.min(least, cost.getUB() + 1L)).post();
      }
    }
    model
        .scalar(ArrayUtils.concat(violations, covered), ArrayUtils.concat(weights, 1), "<=", cost)
        .post();
  }

  private void countViolations() {
    for (int option = 0; option < violations.length; option++) {
      sequence.limitWindows(
          option,
          sequence.typeAt.length,
          sequence.fragment.windows(option),
          sequence.fragment.fewestWith(option),
          violations[option]);
    }
  }

  private void weighViolations() {
    if (violations.length > 0) {
      model.scalar(violations, weights(), "<=", cost).post();
    }
  }

  private int[] weights() {
    return sequence.carTypes.rules().stream().mapToInt(RatioRule::weight).toArray();
  }
}
