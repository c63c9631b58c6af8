package takt.solver.mixedmodel.local;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.Widening;
import takt.solver.mixedmodel.bound.OverloadCompletionBound;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.sequence.data.MixRuns;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.sequence.Sequence;

/**
 * Ever wider beams that learn from one another. A beam lets an awkward model fall behind its share
 * until the charge for that outweighs it, and has to build those units at the end. So the next beam
 * counts the model as that far behind from the start, which acts as a price on it.
 */
public final class OverloadBeamSubsolver implements Portfolio.Subsolver {
  private static final double FIRST_WIDTH = 8;
  private static final double GROWTH = 1.25;

  /** These are taken in turn, since no one value suits every day. */
  private static final double[] UNCERTAINTIES = {0.1, 0.05, 0.025};

  /** The share of a model's mean lag that the next beam takes over. */
  private static final double LEARNING = 0.6;

  private final Run<MmspwInstance, Sequence> run;
  private final PacedLine line;
  private final Supplier<OverloadCompletionBound> completion;
  private final double stiffness;
  private final double[] addedLag;
  private double width = FIRST_WIDTH;
  private int passes;

  /** Each beam asks for the completion bound anew. */
  public OverloadBeamSubsolver(
      Run<MmspwInstance, Sequence> run,
      PacedLine line,
      Supplier<OverloadCompletionBound> completion,
      double stiffness) {
    this.run = run;
    this.line = line;
    this.completion = completion;
    this.stiffness = stiffness;
    addedLag = new double[line.mix.models()];
  }

  /** Every other beam is not cut off by the best order, so that it ends with one to learn from. */
  @Override
  public Portfolio.Step step() {
    boolean learns = passes % 2 == 0;
    OverloadBeamSpace.Style style =
        new OverloadBeamSpace.Style(stiffness, UNCERTAINTIES[passes++ % UNCERTAINTIES.length]);
    Effort effort = Effort.unlimited(run);
    OverloadBeamSpace space = new OverloadBeamSpace(line, completion.get(), style, addedLag);
    int widest = Widening.widest(space, run.memory());
    LongSupplier cutoff = () -> learns ? Long.MAX_VALUE : run.bestOr(Long.MAX_VALUE);
    BoundedDp.search(space, (int) Math.min(widest, width), cutoff, effort)
        .moves()
        .ifPresent(this::adopt);
    width *= GROWTH;
    return new Portfolio.Step(effort.spent(), false, width < GROWTH * widest);
  }

  private void adopt(int[] order) {
    MixRuns.offer(run, order);
    int[] built = new int[addedLag.length];
    for (int position = 0; position < order.length; position++) {
      built[order[position]]++;
      for (int model = 0; model < built.length; model++) {
        addedLag[model] +=
            LEARNING * (double) line.mix.lag(model, built[model], position + 1) / order.length;
      }
    }
  }
}
