package takt.spec.carsequencing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.sequence.Mix;
import takt.spec.sequence.MixChecker;
import takt.spec.sequence.Sequence;

/**
 * Scores a sequence by how far its cars stand from their ideal positions. It must hold every car
 * and break no rule.
 */
public final class CspLevelChecker {
  private CspLevelChecker() {}

  public static Verdict check(CspLevelInstance instance, Sequence sequence) {
    List<String> violations = new ArrayList<>(MixChecker.violations(instance.mix(), sequence));
    violations.addAll(new SequenceChecker(instance.orders(), sequence).ratioViolations());
    return new Verdict(
        Score.of(totalDistance(instance, instance.mix().order(sequence))), violations);
  }

  public static long totalDistance(CspLevelInstance instance, int[] order) {
    return Arrays.stream(distances(instance, order)).sum();
  }

  /**
   * The distance of each car, in the unit of the score. Among T cars, copy i of a model with the
   * demand d would ideally stand at (i - 1/2) T / d; copies and positions are numbered from 1.
   */
  public static long[] distances(CspLevelInstance instance, int[] order) {
    Mix mix = instance.mix();
    int[] copies = new int[mix.models()];
    long[] distances = new long[order.length];
    for (int position = 1; position <= order.length; position++) {
      int model = order[position - 1];
      long numerator = (2L * ++copies[model] - 1) * mix.units() * instance.scale();
      long denominator = 2L * mix.demand(model);
      long roundedIdeal = (numerator + denominator / 2) / denominator;
      distances[position - 1] = Math.abs(position * instance.scale() - roundedIdeal);
    }
    return distances;
  }

  /** Why there is no solution, if an option has too many cars or the frozen start breaks a rule. */
  public static Optional<String> evidentInfeasibility(CspLevelInstance instance) {
    Orders orders = instance.orders();
    return orders.rules().stream()
        .filter(rule -> orders.carsWith(rule) > rule.capacity(orders.cars()))
        .findFirst()
        .map(
            rule ->
                "%d cars have the option %s, but only %d fit among %d."
                    .formatted(
                        orders.carsWith(rule), rule, rule.capacity(orders.cars()), orders.cars()))
        .or(() -> new SequenceChecker(orders, new Sequence(orders.frozen())).frozenInfeasibility());
  }
}
