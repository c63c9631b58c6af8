package takt.solver.paintshop.exact;

import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Reheating;
import takt.solver.paintshop.bound.PricedBound;

/** Raises the {@link PricedBound} until it has settled, and then goes on as another subsolver. */
public final class PricedBoundSubsolver implements Portfolio.Subsolver {

  private final PricedBound bound;
  private final Portfolio.Subsolver cycles;
  private final Portfolio.Subsolver next;

  public PricedBoundSubsolver(Run<?, ?> run, PricedBound bound, Portfolio.Subsolver next) {
    this.next = next;
    this.bound = bound;
    cycles =
        new Reheating(
            run,
            bound.firstWork(),
            1,
            allowance -> bound.cycle(allowance.share(1), run, () -> bound.offerTo(run)));
  }

  @Override
  public Portfolio.Step step() {
    return bound.settled() ? next.step() : cycles.step();
  }
}
