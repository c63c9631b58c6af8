package takt.spec.carsequencing;

import java.util.List;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.IdealPositions;
import takt.spec.sequence.Mix;
import takt.spec.sequence.MixInstance;

/** Orders whose rules are hard. Models are never merged, since each has its own ideal positions. */
public record CspLevelInstance(Orders orders, Mix mix, IdealPositions ideal)
    implements MixInstance {
  public static CspLevelInstance of(Orders orders) {
    Mix mix = orders.mix();
    return new CspLevelInstance(orders, mix, new IdealPositions(mix));
  }

  public boolean has(int model, RatioRule rule) {
    return orders.models().get(model).has(rule);
  }

  /** The rules that some order would break. */
  public List<RatioRule> rules() {
    return carTypes().rules();
  }

  public CarTypes carTypes() {
    return new CarTypes(orders, orders.rules());
  }
}
