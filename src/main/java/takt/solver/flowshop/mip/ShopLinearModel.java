package takt.solver.flowshop.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.flowshop.data.Shop;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Sense;

/** The makespan in a linear model: a departure per position and station, between head and tail. */
public final class ShopLinearModel {
  private ShopLinearModel() {}

  public static void build(Shop shop, LinearOrder order) {
    SequenceFragment fragment = order.fragment();
    int[] head = shop.headOf(fragment.order(), fragment.from());
    int[] tail = shop.tailOf(fragment.order(), fragment.to());
    // No better order reaches the makespan of the current one at any station.
    int horizon = shop.makespan(fragment.order());
    LinearModel model = order.model();
    Sum[] leaves = Arrays.stream(head).mapToObj(Sum::constant).toArray(Sum[]::new);
    for (int position = fragment.from(); position < fragment.to(); position++) {
      for (int k = 0; k < shop.stations; k++) {
        int station = k;
        Sum time = order.amountAt(position, number -> shop.times[number][station]);
        List<Sum> floors = new ArrayList<>();
        if (k == 0 || !shop.blocking) {
          floors.add(Sum.total(leaves[k], time));
        }
        if (k > 0) {
          floors.add(Sum.total(leaves[k - 1], time));
        }
        if (shop.blocking && k + 1 < shop.stations) {
          floors.add(leaves[k + 1]);
        }
        leaves[k] =
            model.above(
                "leaves_%d_%d".formatted(position + 1, k + 1),
                head[k],
                horizon - tail[k],
                floors.toArray(Sum[]::new));
        leaves[k].terms().keySet().forEach(model::markImplied);
      }
    }
    Sum[] ends =
        IntStream.range(0, shop.stations)
            .mapToObj(k -> leaves[k].copy().plusConstant(tail[k]))
            .toArray(Sum[]::new);
    model.optimise(Sense.MIN, model.above("makespan", 0, horizon, ends));
  }
}
