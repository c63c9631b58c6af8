package takt.spec.carsequencing;

import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Orders whose special models have another mix in each plan.
 *
 * @param scenarios the reference plan and then the others, all with the same models in the same
 *     order
 */
public record RobustInstance(Counting counting, Set<String> special, List<Scenario> scenarios) {
  public static final int MAX_PLANS = 1000;

  /** One plan as plain orders. */
  public record Scenario(String id, int weight, Orders orders) {}

  public Orders reference() {
    return scenarios.get(0).orders();
  }

  public List<Scenario> plans() {
    return scenarios.subList(1, scenarios.size());
  }

  public boolean isSpecial(int model) {
    return special.contains(reference().models().get(model).id());
  }

  /** One scenario by itself. */
  public CspInstance alone(Scenario scenario) {
    return new CspInstance(scenario.orders(), counting);
  }

  /**
   * The reference orders with other demands for the special models. They have no frozen start,
   * since that binds the reference plan alone; the other plans follow it through the regular cars.
   */
  public static Orders withSpecials(
      Orders reference, Set<String> special, ToIntFunction<String> demand) {
    return new Orders(
        reference.rules(),
        reference.models().stream()
            .map(
                model ->
                    special.contains(model.id())
                        ? new CarModel(model.id(), demand.applyAsInt(model.id()), model.options())
                        : model)
            .toList());
  }
}
