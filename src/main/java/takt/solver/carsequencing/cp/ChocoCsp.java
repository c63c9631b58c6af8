package takt.solver.carsequencing.cp;

import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.ChocoFormulation;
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
    return sequence.formulation(random);
  }

  ChocoSequence sequence() {
    return sequence;
  }

  IntVar cost() {
    return cost;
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
    int[] weights = sequence.carTypes.rules().stream().mapToInt(RatioRule::weight).toArray();
    if (weights.length > 0) {
      model.scalar(violations, weights, "<=", cost).post();
    }
  }
}
