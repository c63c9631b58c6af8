package takt.solver.flowshop;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Engine;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.report.PlanView;
import takt.report.flowshop.FlowShopView;
import takt.search.Effort;
import takt.solver.flowshop.bound.TailTable;
import takt.solver.flowshop.cp.ShopChocoModel;
import takt.solver.flowshop.data.SearchedShop;
import takt.solver.flowshop.data.Shop;
import takt.solver.flowshop.mip.ShopLinearModel;
import takt.solver.sequence.MixProblem;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Score;
import takt.spec.flowshop.FlowShopChecker;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Sequence;

/** What the two flow shops have in common. */
abstract class FlowShopProblem extends MixProblem<FlowShopInstance> {
  /** The most cells that a model of the whole day may have. */
  private static final int MAX_CELLS = 50_000;

  /** The most terms that its times may have. */
  private static final int MAX_TERMS = 3_000_000;

  @Override
  public String objectiveName() {
    return "makespan";
  }

  @Override
  public BigDecimal toUser(FlowShopInstance instance, long entry) {
    return instance.times().units().toUser(entry);
  }

  @Override
  public ObjectNode details(FlowShopInstance instance, Sequence sequence) {
    return FlowShopView.details(instance, sequence);
  }

  @Override
  public PlanView view(FlowShopInstance instance, Sequence sequence) {
    return FlowShopView.view(instance, sequence);
  }

  @Override
  protected long score(FlowShopInstance instance, int[] order) {
    return FlowShopChecker.makespan(instance, order);
  }

  @Override
  protected ChocoFormulation<int[]> choco(FlowShopInstance instance, ChocoOrder order) {
    return new ShopChocoModel(new Shop(instance)).build(order);
  }

  @Override
  protected void minimise(FlowShopInstance instance, LinearOrder order) {
    ShopLinearModel.build(new Shop(instance), order);
  }

  @Override
  protected Optional<String> unsuited(FlowShopInstance instance, Engine engine) {
    return engine == Engine.CHOCO && new Shop(instance).work() > Choco.LARGEST_NUMBER
        ? Optional.of("its times are too large for Choco's integers")
        : Optional.empty();
  }

  @Override
  protected Optional<String> tooLarge(FlowShopInstance instance) {
    long cells = (long) instance.mix().units() * instance.times().stations().size();
    return cells > MAX_CELLS || cells * instance.mix().models() > MAX_TERMS
        ? Optional.of(
            "its model would have %d cells for %d models".formatted(cells, instance.mix().models()))
        : Optional.empty();
  }

  /** The day without its frozen start is a relaxation, and so is the rest without the quota. */
  static Bound<FlowShopInstance> bound(String name, ToLongFunction<Shop> bound) {
    return new Bound<>(
        name,
        true,
        (instance, stop) -> {
          Shop shop = new Shop(instance);
          long rest = shop.mix.frozenCount() == 0 ? 0 : bound.applyAsLong(shop.afterFrozen());
          return Score.of(Math.max(bound.applyAsLong(shop), rest));
        });
  }

  static Bound<FlowShopInstance> tailBound() {
    return new Bound<>(
        "tails",
        false,
        (instance, limits) ->
            Score.of(
                Stream.of(false, true)
                    .filter(backwards -> !backwards || SearchedShop.reversible(instance))
                    .map(backwards -> new SearchedShop(instance, backwards).shop)
                    .mapToLong(
                        way ->
                            TailTable.of(way, limits.memory(), Effort.unlimited(limits))
                                .map(table -> table.bound(way))
                                .orElse(0L))
                    .max()
                    .orElseThrow()));
  }
}
