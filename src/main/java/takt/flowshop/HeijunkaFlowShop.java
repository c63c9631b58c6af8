package takt.flowshop;

import java.util.List;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.format.Format;
import takt.generator.MixGenerator;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;
import takt.spec.sequence.Times;

/** The problem {@code heijunka-flowshop}. */
public final class HeijunkaFlowShop extends FlowShopProblem {
  private static final Parameter<Integer> STATIONS =
      Parameter.integer(
          "stations", 5, 1, Times.MAX_STATIONS, "the number of stations; times are 80 to 120");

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
    return new Generator<>(
        List.of(MixGenerator.MODELS, MixGenerator.UNITS, STATIONS),
        (choices, random) -> {
          Mix mix = MixGenerator.mix(choices, true, random);
          return new FlowShopInstance(
              mix, MixGenerator.times(mix, choices.get(STATIONS), 80, 120, random), false, null);
        });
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
