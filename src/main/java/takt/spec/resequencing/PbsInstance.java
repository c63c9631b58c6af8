package takt.spec.resequencing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import takt.spec.Units;
import takt.spec.sequence.Mix;

/**
 * A shift's cars and the storage between paint and assembly.
 *
 * @param models the body, colour and configuration of each model of the mix
 * @param colorBatchLimit {@link #NO_LIMIT} if there is none
 */
public record PbsInstance(
    int lanes,
    int laneCapacity,
    int colorBatchLimit,
    Costs costs,
    List<Configuration> configurations,
    Mix mix,
    List<Variant> models) {
  public static final int NO_LIMIT = Integer.MAX_VALUE / 2;

  /** The weights of the objective. */
  public record Costs(int bodyChange, int colorChange, int leveling) {}

  /** The quantity of each option. */
  public record Configuration(String id, Map<String, Integer> options) {}

  /** A model; its configuration is given by number. */
  public record Variant(String body, String color, int configuration) {}

  /** The total quantity of each option that the shift's cars use. */
  Map<String, Long> totalUse() {
    Map<String, Long> total = new LinkedHashMap<>();
    mix.built()
        .forEach(
            model ->
                optionsOf(model)
                    .forEach(
                        (option, quantity) ->
                            total.merge(option, (long) quantity * mix.demand(model), Long::sum)));
    return total;
  }

  Map<String, Integer> optionsOf(int model) {
    return configurations.get(models.get(model).configuration()).options();
  }

  /** A score that no plan exceeds. No option strays further than its total use. */
  public double worstScore() {
    double cars = mix.units();
    double use = totalUse().values().stream().mapToDouble(Long::doubleValue).sum();
    return cars * cars * ((double) costs.bodyChange + costs.colorChange + costs.leveling * use);
  }

  /** A score, which is a cost times the number of cars, as that cost. */
  public BigDecimal toUser(long score) {
    return Units.plain(
        BigDecimal.valueOf(score).divide(BigDecimal.valueOf(mix.units()), 9, RoundingMode.HALF_UP));
  }
}
