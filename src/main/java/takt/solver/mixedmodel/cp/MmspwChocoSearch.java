package takt.solver.mixedmodel.cp;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Constraint;
import takt.core.Limits;
import takt.core.Parameter;
import takt.core.PruningRule;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.search.Effort;
import takt.solver.mixedmodel.bound.OverloadCompletionBound;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.mixedmodel.exact.CarrySpace;
import takt.solver.sequence.cp.ChocoOrder;

/**
 * The search of {@link MmspwChocoModel}. It decides the order from left to right, and takes first
 * the model with the least bound.
 */
public final class MmspwChocoSearch {
  /** The rules that can be switched off. */
  public enum Rule implements PruningRule {
    /** The completion bound has tables for blocks of stations. */
    BLOCKS,
    /** See {@link RememberedStates}. It survives the quota and a frozen start. */
    REMEMBERED_STATES;

    @Override
    public boolean isDominance() {
      return this == REMEMBERED_STATES;
    }
  }

  public static final Parameter<Set<Rule>> OFF = Parameter.off(Rule.class);

  private static final int MEMORY_SHARE = 4;

  private MmspwChocoSearch() {}

  /** Why the numbers do not fit Choco, if so. */
  public static Optional<String> unsuited(PacedLine line) {
    long work =
        IntStream.range(0, line.stations).mapToLong(k -> line.weight[k] * line.load(k)).sum();
    return work > Choco.LARGEST_NUMBER
            || IntStream.range(0, line.stations)
                .anyMatch(k -> line.window(k) > Choco.LARGEST_NUMBER)
        ? Optional.of("its times are too large for Choco's integers")
        : Optional.empty();
  }

  /** For a short search, which is not worth tables. */
  public static ChocoFormulation<int[]> ofFragment(PacedLine line, ChocoOrder order) {
    return formulation(line, order, OverloadCompletionBound.byLoad(line), 0);
  }

  /** For a search of the whole day. */
  public static ChocoFormulation<int[]> ofDay(
      PacedLine line, ChocoOrder order, Set<Rule> off, Limits limits) {
    return formulation(
        line,
        order,
        off.contains(Rule.BLOCKS)
            ? OverloadCompletionBound.byLoad(line)
            : OverloadCompletionBound.ofParts(line, Effort.unlimited(limits)),
        off.contains(Rule.REMEMBERED_STATES) ? 0 : limits.memory() / MEMORY_SHARE);
  }

  private static ChocoFormulation<int[]> formulation(
      PacedLine line, ChocoOrder order, OverloadCompletionBound completion, long memory) {
    MmspwChocoModel model = new MmspwChocoModel(line, order);
    // The space's own rules choose among the schedules of one order, so they remove no order.
    CarrySpace space = new CarrySpace(line, completion, Set.of());
    PrefixStates states = new PrefixStates(line, space, new RememberedStates(space, memory));
    OverloadBoundPropagator bound =
        new OverloadBoundPropagator(line, order, model.overload, states);
    new Constraint("overload bound", bound).post();
    return order.minimise(model.overload, bound::preference);
  }
}
