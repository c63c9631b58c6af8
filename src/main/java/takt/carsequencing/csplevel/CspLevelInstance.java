package takt.carsequencing.csplevel;

import java.util.List;
import takt.carsequencing.Fleet;
import takt.carsequencing.Orders;
import takt.carsequencing.RatioRule;
import takt.spec.sequence.Mix;
import takt.spec.sequence.MixInstance;

/** Orders whose rules are hard. Models are never merged, since each has its own ideal positions. */
public record CspLevelInstance(Orders orders, Mix mix, IdealPositions ideal)
    implements MixInstance {
  static CspLevelInstance of(Orders orders) {
    Mix mix = orders.mix();
    return new CspLevelInstance(orders, mix, new IdealPositions(mix));
  }

  boolean has(int model, RatioRule rule) {
    return orders.models().get(model).has(rule);
  }

  /** The rules that some order would break. */
  List<RatioRule> rules() {
    return fleet().rules();
  }

  Fleet fleet() {
    return new Fleet(orders, orders.rules());
  }
}
