package takt.solver.mixedmodel.cp;

import java.util.Optional;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.mixedmodel.bound.MmspwBounds;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;

/** The overload in Choco. */
public final class MmspwChocoModel {
  private MmspwChocoModel() {}

  /** Why the numbers do not fit Choco, if so. */
  public static Optional<String> unsuited(PacedLine line) {
    long work =
        IntStream.range(0, line.stations).mapToLong(k -> line.weight[k] * line.load(k)).sum();
    return work > Choco.LARGEST_NUMBER
        ? Optional.of("its times are too large for Choco's integers")
        : Optional.empty();
  }

  /** Only the order is branched on: given that, the schedule is a flow. */
  public static ChocoFormulation<int[]> build(PacedLine line, ChocoOrder order) {
    MmspwBounds bounds = new MmspwBounds(line);
    SequenceFragment fragment = order.fragment();
    int ceiling = fragment.hinted() ? (int) bounds.after(fragment.order()) : Choco.LARGEST_NUMBER;
    IntVar overload = order.model().intVar("overload", 0, ceiling, true);
    order.raise(overload, bounds::after);
    return order.minimise(overload, order.laggards());
  }
}
