package takt.resequencing.pbs;

import java.util.List;
import java.util.Map;
import takt.mixedmodel.level.Deviation;
import takt.mixedmodel.level.Measure;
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
  static final int NO_LIMIT = Integer.MAX_VALUE / 2;

  /** The weights of the objective. */
  public record Costs(int bodyChange, int colorChange, int leveling) {}

  /** The quantity of each option. */
  public record Configuration(String id, Map<String, Integer> options) {}

  /** A model; its configuration is given by number. */
  public record Variant(String body, String color, int configuration) {}

  /** The use of the options, by a mix whose models are the configurations. */
  Deviation deviation() {
    int[] demand = new int[configurations.size()];
    mix.built().forEach(model -> demand[models.get(model).configuration()] += mix.demand(model));
    List<String> options =
        configurations.stream()
            .flatMap(each -> each.options().keySet().stream())
            .distinct()
            .toList();
    int[][] usage =
        configurations.stream()
            .map(
                each ->
                    options.stream()
                        .mapToInt(option -> each.options().getOrDefault(option, 0))
                        .toArray())
            .toArray(int[][]::new);
    return new Deviation(Mix.of(demand), usage, Measure.ABSOLUTE);
  }
}
