package takt.solver.flowshop.exact;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Effort;
import takt.search.Widening;
import takt.solver.flowshop.bound.TailTable;
import takt.solver.flowshop.data.SearchedShop;
import takt.solver.flowshop.data.Shop;
import takt.solver.sequence.data.MixRuns;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Sequence;

/** The widening dynamic program on the line or on its reverse. Its first step builds the tails. */
public final class DpSubsolver implements Portfolio.Subsolver {
  private final Run<FlowShopInstance, Sequence> run;
  private final boolean backwards;
  private final Set<HeadSpace.Rule> off;
  private @Nullable Widening widening;

  public DpSubsolver(
      Run<FlowShopInstance, Sequence> run, boolean backwards, Set<HeadSpace.Rule> off) {
    this.run = run;
    this.backwards = backwards;
    this.off = off;
  }

  @Override
  public Portfolio.Step step() {
    if (widening != null) {
      return widening.step();
    }
    SearchedShop searched = new SearchedShop(run.instance(), backwards);
    Shop shop = searched.shop;
    Effort effort = Effort.unlimited(run);
    TailTable table = TailTable.of(shop, run.memory(), effort).orElse(null);
    if (table != null) {
      run.offerBound(table.bound(shop));
    }
    widening =
        Widening.of(
            run,
            () -> new HeadSpace(shop, HeadSpace.Ranking.SLACK, off, table, run.boundOr(0)),
            order -> MixRuns.offer(run, searched.toDay(order)));
    return new Portfolio.Step(effort.spent(), false, true);
  }
}
