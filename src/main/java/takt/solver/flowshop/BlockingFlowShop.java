package takt.solver.flowshop;

import java.util.List;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Method;
import takt.format.flowshop.FlowShopFormat;
import takt.format.instance.Format;
import takt.generator.FlowShopGenerators;
import takt.solver.flowshop.bound.ShopBounds;
import takt.solver.flowshop.exact.HeadSpace;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Sequence;

/** The problem {@code blocking-flowshop}. */
public final class BlockingFlowShop extends FlowShopProblem {
  @Override
  public String id() {
    return "blocking-flowshop";
  }

  @Override
  public String title() {
    return "Flow shop without buffers: the order that finishes soonest";
  }

  @Override
  public Format<FlowShopInstance, Sequence> format() {
    return new FlowShopFormat(true);
  }

  @Override
  public List<Bound<FlowShopInstance>> bounds() {
    return List.of(
        bound("one-station", ShopBounds::oneStation),
        bound("one-job", ShopBounds::oneJob),
        bound("two-stations", ShopBounds::twoStations),
        tailBound());
  }

  @Override
  public Generator<FlowShopInstance> generator() {
    return FlowShopGenerators.taillard();
  }

  @Override
  protected List<Method<FlowShopInstance, Sequence>> ownMethods() {
    return List.of(
        ShopMethods.auto(),
        ShopMethods.heuristic(),
        ShopMethods.dp("dp"),
        ShopMethods.bidirectional(),
        ShopMethods.windows(
            "bdp",
            "the paper's windows by LB1, then the last station's time",
            HeadSpace.Ranking.BOUND),
        ShopMethods.windows(
            "bdp-makespan",
            "the same by the last station's time, then LB1",
            HeadSpace.Ranking.MAKESPAN),
        ShopMethods.beam(),
        ShopMethods.iteratedGreedy());
  }
}
