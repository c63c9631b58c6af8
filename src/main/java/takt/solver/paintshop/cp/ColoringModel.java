package takt.solver.paintshop.cp;

import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.solver.paintshop.bound.ColoringBound;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.Pruning;

/** Takt's Choco model of {@code psccp}: a colour for each given carrier. */
public final class ColoringModel extends ChocoPainting {
  private final @Nullable RunPropagator runs;

  /** With a {@code bound}, the fragment must be the whole line. */
  public ColoringModel(
      PaintFragment fragment, Set<Pruning.OfChoco> off, @Nullable ColoringBound bound) {
    super(fragment);
    loads.countCarriers();
    loads.meetDemands();
    chargeColors();
    sumChanges();
    if (!off.contains(Pruning.OfChoco.RUNNING_TOTALS)) {
      loads.shareCarriers();
    }
    if (!off.contains(Pruning.OfChoco.COLOR_ENTRIES)) {
      enterColors(variables.cost);
    }
    runs = bound == null ? null : priceRuns(bound);
  }

  @Override
  OptionalInt advice(IntVar cell) {
    return runs == null
        ? OptionalInt.empty()
        : IntStream.of(runs.advice(cell)).filter(cell::contains).findAny();
  }

  private void sumChanges() {
    model.sum(variables.colorCost, "=", variables.cost).post();
  }

  /** Redundant: see {@link ColoringBound}. */
  private RunPropagator priceRuns(ColoringBound bound) {
    RunPropagator propagator =
        new RunPropagator(PaintVariables.flat(variables.color), variables.cost, bound);
    new Constraint("priced runs", propagator).post();
    return propagator;
  }
}
