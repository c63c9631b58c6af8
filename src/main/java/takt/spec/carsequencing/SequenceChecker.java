package takt.spec.carsequencing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.spec.sequence.Frozen;
import takt.spec.sequence.MixChecker;
import takt.spec.sequence.Sequence;

/** Counts what a sequence holds, in plain code that works from the user's ids. */
public final class SequenceChecker {
  private final Orders orders;
  private final Sequence sequence;
  private final Map<String, CarModel> models;
  private final Map<String, Integer> built = new LinkedHashMap<>();

  public SequenceChecker(Orders orders, Sequence sequence) {
    this.orders = orders;
    this.sequence = sequence;
    models = orders.models().stream().collect(Collectors.toMap(CarModel::id, model -> model));
    sequence.cars().forEach(id -> built.merge(id, 1, Integer::sum));
  }

  /**
   * Each unknown model, each built too often and, if {@code everyCar}, each built too seldom; and
   * each frozen car that has moved.
   */
  public List<String> demandViolations(boolean everyCar) {
    Map<String, Integer> demands = new LinkedHashMap<>();
    orders.models().forEach(model -> demands.put(model.id(), model.demand()));
    List<String> violations = MixChecker.demandViolations(demands, sequence, everyCar);
    violations.addAll(Frozen.violations(orders.frozen(), sequence));
    return violations;
  }

  /**
   * Why there is no solution, if this sequence is the frozen start and breaks a hard ratio rule.
   */
  Optional<String> frozenInfeasibility() {
    return Frozen.evidentInfeasibility(ratioViolations());
  }

  /** Each car that is one too many for the window that ends with it. */
  List<String> ratioViolations() {
    List<String> violations = new ArrayList<>();
    for (RatioRule rule : orders.rules()) {
      int[] before = carsBefore(rule);
      for (int end = 1; end <= sequence.length(); end++) {
        if (isOver(rule, before, end - 1)) {
          int start = Math.max(0, end - rule.window());
          violations.add(
              "positions %d to %d hold %d cars with the option %s."
                  .formatted(start + 1, end, before[end] - before[start], rule));
        }
      }
    }
    return violations;
  }

  /** How many cars come before the first that is one too many for a window. */
  public int validLength() {
    int length = sequence.length();
    for (RatioRule rule : orders.rules()) {
      int[] before = carsBefore(rule);
      length =
          IntStream.range(0, length)
              .filter(position -> isOver(rule, before, position))
              .findFirst()
              .orElse(length);
    }
    return length;
  }

  /** The weighted violations of all the rules. */
  public long cost(Counting counting) {
    return orders.rules().stream()
        .mapToLong(rule -> rule.weight() * violations(rule, counting))
        .sum();
  }

  /** The violations of one rule, without its weight. */
  public long violations(RatioRule rule, Counting counting) {
    int[] before = carsBefore(rule);
    long total = 0;
    for (int start = 1 - rule.window(); start < sequence.length(); start++) {
      int excess = carsIn(before, start, rule.window()) - rule.max();
      if (excess > 0) {
        boolean endsInside = start + rule.window() <= sequence.length();
        boolean inside = start >= 0 && endsInside;
        total +=
            switch (counting) {
              case EXCESS_SIDES -> excess;
              case EXCESS_START -> endsInside ? excess : 0;
              case EXCESS -> inside ? excess : 0;
              case WINDOWS -> inside ? 1 : 0;
              case WINDOWS_SIDES -> 1;
              case LEADING_EXCESS -> carsIn(before, start, 1) == 1 ? excess : 0;
            };
      }
    }
    return total;
  }

  /** The most cars with the option in any one window. */
  public int fullestWindow(RatioRule rule) {
    int[] before = carsBefore(rule);
    return IntStream.range(0, sequence.length())
        .map(start -> carsIn(before, start, rule.window()))
        .max()
        .orElse(0);
  }

  /** The cars of each model that are not in the sequence, where there are any. */
  public Map<String, Integer> leftOver() {
    Map<String, Integer> left = new LinkedHashMap<>();
    orders
        .models()
        .forEach(model -> left.put(model.id(), model.demand() - built.getOrDefault(model.id(), 0)));
    left.values().removeIf(count -> count <= 0);
    return left;
  }

  private static boolean isOver(RatioRule rule, int[] before, int position) {
    return carsIn(before, position, 1) == 1
        && carsIn(before, position + 1 - rule.window(), rule.window()) > rule.max();
  }

  private int[] carsBefore(RatioRule rule) {
    int[] before = new int[sequence.length() + 1];
    for (int position = 0; position < sequence.length(); position++) {
      CarModel model = models.get(sequence.cars().get(position));
      before[position + 1] = before[position] + (model != null && model.has(rule) ? 1 : 0);
    }
    return before;
  }

  private static int carsIn(int[] before, int start, int window) {
    return before[Math.max(0, Math.min(before.length - 1, start + window))]
        - before[Math.max(0, start)];
  }
}
