package takt.solver.sequence;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import takt.RuledInstances;

/** The optimum of a tiny instance that orders a mix, from the definitions alone. */
public final class MixEnumeration {
  private final JsonNode instance;
  private final String problem;
  private final List<JsonNode> models = new ArrayList<>();
  private final int[] demand;
  private final int units;

  private MixEnumeration(JsonNode instance) {
    this.instance = instance;
    problem = instance.get("problem").asText();
    instance.get("models").forEach(models::add);
    demand = models.stream().mapToInt(model -> model.path("demand").asInt(1)).toArray();
    units = Arrays.stream(demand).sum();
  }

  public static Optional<BigDecimal> optimum(JsonNode instance) {
    MixEnumeration enumeration = new MixEnumeration(instance);
    return orders(enumeration.demand).stream()
        .filter(enumeration::allowed)
        .map(enumeration::cost)
        .min(Double::compare)
        .map(
            best ->
                BigDecimal.valueOf(best).setScale(9, RoundingMode.HALF_UP).stripTrailingZeros());
  }

  /** Every order of these demands. */
  public static List<int[]> orders(int[] demand) {
    List<int[]> orders = new ArrayList<>();
    extend(new int[Arrays.stream(demand).sum()], 0, demand.clone(), orders);
    return orders;
  }

  public static boolean withinQuota(int[] order, int[] demand) {
    int[] counts = new int[demand.length];
    for (int length = 1; length <= order.length; length++) {
      counts[order[length - 1]]++;
      for (int model = 0; model < demand.length; model++) {
        if (Math.abs(counts[model] * order.length - length * demand[model]) >= order.length) {
          return false;
        }
      }
    }
    return true;
  }

  private static void extend(int[] order, int length, int[] left, List<int[]> orders) {
    if (length == order.length) {
      orders.add(order.clone());
    }
    for (int model = 0; model < left.length; model++) {
      if (left[model] > 0) {
        left[model]--;
        order[length] = model;
        extend(order, length + 1, left, orders);
        left[model]++;
      }
    }
  }

  private boolean allowed(int[] order) {
    return (!instance.path("preserveMix").asBoolean(problem.equals("heijunka-flowshop"))
            || withinQuota(order, demand))
        && RuledInstances.startsFrozen(
            instance, Arrays.stream(order).mapToObj(models::get).toList());
  }

  private double cost(int[] order) {
    return switch (problem) {
      case "mmsp-w" ->
          overload(
              order, 0, Collections.nCopies(instance.get("stations").size(), 0), new HashMap<>());
      case "orv", "prv" -> deviation(order);
      default -> makespan(order);
    };
  }

  private int time(int model, int station) {
    return models.get(model).get("times").get(station).asInt();
  }

  /** Tries every end of every cell. Starting as early as possible loses nothing. */
  private long overload(int[] order, int cell, List<Integer> ends, Map<List<Object>, Long> known) {
    int station = cell % ends.size();
    if (cell == order.length * ends.size()) {
      return 0;
    }
    Long best = known.get(List.of(cell, ends));
    if (best == null) {
      best = (long) Integer.MAX_VALUE;
      int cycle = instance.get("cycleTime").asInt();
      JsonNode limits = instance.get("stations").get(station);
      int window = limits.path("window").asInt(instance.path("window").asInt(cycle));
      int start =
          Math.max(
              0, Math.max(ends.get(station), station == 0 ? 0 : ends.get(station - 1)) - cycle);
      int finish = start + time(order[cell / ends.size()], station);
      for (int end = Math.max(start, Math.min(finish, cycle));
          end <= Math.min(window, finish);
          end++) {
        List<Integer> next = new ArrayList<>(ends);
        next.set(station, Math.max(end, cycle));
        best =
            Math.min(
                best,
                (long) (finish - end) * limits.path("processors").asInt(1)
                    + overload(order, cell + 1, next, known));
      }
      known.put(List.of(cell, ends), best);
    }
    return best;
  }

  private double deviation(int[] order) {
    String measure = instance.path("measure").asText("squared");
    int components = problem.equals("prv") ? models.size() : instance.get("components").size();
    double total = 0;
    for (int length = 1; length <= units; length++) {
      double sum = 0;
      for (int component = 0; component < components; component++) {
        double gap = 0;
        for (int position = 0; position < units; position++) {
          gap +=
              usage(order[position], component)
                  * ((position < length ? 1 : 0) - (double) length / units);
        }
        sum += measure.equals("absolute") ? Math.abs(gap) : gap * gap;
      }
      total += measure.equals("euclidean") ? Math.sqrt(sum) : sum;
    }
    return total;
  }

  private int usage(int model, int component) {
    if (problem.equals("prv")) {
      return model == component ? 1 : 0;
    }
    return models
        .get(model)
        .path("usage")
        .path(instance.get("components").get(component).get("id").asText())
        .asInt();
  }

  private int makespan(int[] order) {
    int stations = models.get(0).get("times").size();
    int[][] leaves = new int[units + 1][stations + 2];
    for (int t = 1; t <= units; t++) {
      leaves[t][0] = leaves[t - 1][1];
      for (int k = 1; k <= stations; k++) {
        int time = time(order[t - 1], k - 1);
        leaves[t][k] =
            problem.equals("blocking-flowshop")
                ? Math.max(leaves[t][k - 1] + time, leaves[t - 1][k + 1])
                : Math.max(leaves[t][k - 1], leaves[t - 1][k]) + time;
      }
    }
    return leaves[units][stations];
  }
}
