package takt.solver.flowshop;

import java.util.List;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Method;
import takt.format.flowshop.FlowShopFormat;
import takt.format.instance.Format;
import takt.generator.FlowShopGenerators;
import takt.solver.flowshop.bound.ShopBounds;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Sequence;

/** The problem {@code heijunka-flowshop}. */
public final class HeijunkaFlowShop extends FlowShopProblem {

  @Override
  public String id() {
    return "heijunka-flowshop";
  }

  @Override
  public String title() {
    return "Flow shop with a level mix: the order that finishes soonest with every model on its quota";
  }

  @Override
  public Format<FlowShopInstance, Sequence> format() {
    return new FlowShopFormat(false);
  }

  @Override
  public List<Bound<FlowShopInstance>> bounds() {
    return List.of(
        bound("one-station", ShopBounds::oneStation),
        bound("one-job", ShopBounds::oneJob),
        tailBound());
  }

  @Override
  public Generator<FlowShopInstance> generator() {
    return FlowShopGenerators.heijunka();
  }

  @Override
  protected List<Method<FlowShopInstance, Sequence>> ownMethods() {
    return List.of(
        ShopMethods.auto(),
        ShopMethods.heuristic(),
        ShopMethods.dp("bdp"),
        ShopMethods.multistart());
  }
}
