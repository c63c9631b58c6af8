package takt.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import takt.core.SearchStatus;

/**
 * The Choco adapter. It stays clear of the features that have given false proofs: lazy clause
 * generation, the default search, parallel mode, and bounds injected during a search.
 */
public final class Choco {
  /** The largest value, or total of a packing, that Choco's 32-bit propagators are trusted with. */
  public static final int LARGEST_NUMBER = IntVar.MAX_INT_BOUND;

  private Choco() {}

  public static Model model(String name) {
    return new Model(
        name,
        SettingsBuilder.init()
            .setLCG(false)
            .setWarnUser(false)
            .setCheckDeclaredConstraints(false)
            .build());
  }

  /** Branches on the variables in their order; the value must be one of the variable's own. */
  public static AbstractStrategy<IntVar> inOrder(IntVar[] variables, ToIntFunction<IntVar> value) {
    return Search.intVarSearch(
        new InputOrder<>(variables[0].getModel()), value::applyAsInt, variables);
  }

  public static int[] values(IntVar[] variables) {
    return Arrays.stream(variables).mapToInt(IntVar::getValue).toArray();
  }

  /** Each branching runs once those before it have nothing left to decide. */
  @SuppressWarnings("unchecked")
  public static AbstractStrategy<IntVar> inTurn(List<AbstractStrategy<IntVar>> branchings) {
    return Search.sequencer(branchings.toArray(AbstractStrategy<?>[]::new));
  }

  /** Hands over each improving solution, or the first one if the model has no objective. */
  public static <S> SearchStatus solve(
      ChocoFormulation<S> formulation, Budget budget, Consumer<S> solutions) {
    Model model = formulation.model();
    model
        .getSolver()
        .setSearch(formulation.branching(), Search.inputOrderLBSearch(model.retrieveIntVars(true)));
    return search(formulation, budget, solutions);
  }

  /** The same with the branching that the solver has been given. */
  static <S> SearchStatus search(
      ChocoFormulation<S> formulation, Budget budget, Consumer<S> solutions) {
    Model model = formulation.model();
    Solver solver = model.getSolver();
    solver.addStopCriterion(
        () -> solver.getNodeCount() >= budget.nodes() || budget.stop().requested());
    boolean found = false;
    while (solver.solve()) {
      found = true;
      solutions.accept(formulation.decode().get());
      if (model.getObjective() == null) {
        return SearchStatus.SOLVED;
      }
    }
    if (solver.getSearchState() != SearchState.TERMINATED) {
      return SearchStatus.UNKNOWN;
    }
    return found ? SearchStatus.SOLVED : SearchStatus.INFEASIBLE;
  }
}
