package takt.solver.open;

import java.util.function.Function;
import java.util.function.Predicate;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import takt.spec.Score;
import takt.spec.Verdict;

/**
 * Once every decision is fixed, it has the checker score the plan. It fails unless the plan is
 * valid and wanted, and gives the objective its true value, on which a user's constraint may rest.
 */
final class ScorePropagator<S> extends Propagator<IntVar> {
  private final OpenModel<S> open;
  private final Function<S, Verdict> checker;
  private final Predicate<Score> wanted;

  /** The decisions before this one are fixed. */
  private final IStateInt fixed;

  ScorePropagator(OpenModel<S> open, Function<S, Verdict> checker, Predicate<Score> wanted) {
    super(open.decisions().variables(), PropagatorPriority.VERY_SLOW, false);
    this.open = open;
    this.checker = checker;
    this.wanted = wanted;
    fixed = model.getEnvironment().makeInt(0);
  }

  @Override
  public int getPropagationConditions(int decision) {
    return IntEventType.instantiation();
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    int count = fixed.get();
    while (count < vars.length && vars[count].isInstantiated()) {
      count++;
    }
    fixed.set(count);
    if (count == vars.length) {
      Verdict verdict = checker.apply(open.formulation().decode().get());
      if (!verdict.valid() || !wanted.test(verdict.score())) {
        fails();
      }
      open.objective().instantiateTo(open.objectiveAt(verdict.score()), this);
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
