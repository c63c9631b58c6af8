package takt.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.Parameter;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RobustInstance;

/**
 * Random instances of {@code robust-csp}: random orders, and plans with other demands for the
 * special models.
 */
public final class RobustCspGenerator {
  private static final Parameter<Double> SPECIAL =
      Parameter.number("special", 0.3, 0, 1, "the share of the models that are special");

  private static final Parameter<Integer> PLANS =
      Parameter.integer("plans", 10, 0, RobustInstance.MAX_PLANS, "the number of other plans");

  private RobustCspGenerator() {}

  public static Generator<RobustInstance> generator() {
    Generator<Orders> orders = CarOrdersGenerator.of(drawn -> drawn);
    return new Generator<>(
        Stream.concat(orders.parameters().stream(), Stream.of(SPECIAL, PLANS)).toList(),
        (choices, random) -> withPlans(orders.draw().apply(choices, random), choices, random));
  }

  /**
   * As Moya, Chica and Bautista do it: the last models are special, and in each plan they draw
   * their demands in turn from the special cars that are left.
   */
  private static RobustInstance withPlans(Orders orders, Choices choices, Random random) {
    int models = orders.models().size();
    List<CarModel> last =
        orders.models().subList(models - (int) (choices.get(SPECIAL) * models), models);
    Set<String> special = last.stream().map(CarModel::id).collect(Collectors.toSet());
    List<RobustInstance.Scenario> scenarios =
        new ArrayList<>(List.of(new RobustInstance.Scenario("", 1, orders)));
    for (int plan = 1; plan <= choices.get(PLANS); plan++) {
      Map<String, Integer> demand = new HashMap<>();
      int left = last.stream().mapToInt(CarModel::demand).sum();
      for (CarModel model : last) {
        int drawn = demand.size() == last.size() - 1 || left == 0 ? left : random.nextInt(left);
        demand.put(model.id(), drawn);
        left -= drawn;
      }
      scenarios.add(
          new RobustInstance.Scenario(
              Integer.toString(plan),
              1,
              RobustInstance.withSpecials(orders, special, id -> demand.getOrDefault(id, 0))));
    }
    return new RobustInstance(Counting.WINDOWS, special, scenarios);
  }
}
