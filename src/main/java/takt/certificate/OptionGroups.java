package takt.certificate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.MaxCspInstance;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;

/**
 * Bounds the violations of every sequence of {@code length} of the ordered cars. Each option is
 * counted apart from the others, so the bounds of groups that share no option add up.
 */
record OptionGroups(Orders orders, Counting counting, int length) {
  static long leastViolations(CspInstance day, Evidence.Violations evidence, Allowance allowance) {
    return new OptionGroups(day.orders(), day.counting(), day.orders().cars())
        .violations(evidence.groups(), allowance);
  }

  /** The start of a valid sequence is valid, so a length that fails rules out all greater ones. */
  static long mostCars(MaxCspInstance day, Evidence.Length evidence, Allowance allowance) {
    if (evidence.most() >= day.orders().cars()) {
      return day.orders().cars();
    }
    Rejection.unless(evidence.most() >= 0, "the length is negative.");
    OptionGroups longer =
        new OptionGroups(day.orders(), Counting.EXCESS_SIDES, evidence.most() + 1);
    Rejection.unless(
        longer.violations(evidence.groups(), allowance) > 0,
        "no group shows a violation in %d cars.",
        longer.length);
    return evidence.most();
  }

  /** Whether the windows that hang over the start of the sequence count. */
  boolean countsOverStart() {
    return counting != Counting.EXCESS && counting != Counting.WINDOWS;
  }

  boolean countsOverEnd() {
    return countsOverStart() && counting != Counting.EXCESS_START;
  }

  private long violations(List<Evidence.Group> groups, Allowance allowance) {
    Set<String> used = new HashSet<>();
    long total = 0;
    for (Evidence.Group group : groups) {
      Rejection.unless(!group.options().isEmpty(), "a group has no options.");
      List<RatioRule> rules = new ArrayList<>();
      for (String option : group.options()) {
        Rejection.unless(used.add(option), "the option \"%s\" is counted twice.", option);
        rules.add(rule(option));
      }
      total +=
          group instanceof Evidence.Paths paths
              ? new PricedPaths(this, rules, paths, allowance).violations()
              : byUtilisation(rules, ((Evidence.Utilisation) group).prices());
    }
    return total;
  }

  private RatioRule rule(String option) {
    return orders.rules().stream()
        .filter(rule -> rule.option().equals(option))
        .findFirst()
        .orElseThrow(() -> new Rejection("the instance has no option \"%s\".".formatted(option)));
  }

  /**
   * Let each car pay the prices of its options. A sequence without an overfull window pays at most
   * the price of each option's capacity. If the cheapest cars pay more, some window is overfull,
   * and every counting that has a window of that option sees it.
   */
  private long byUtilisation(List<RatioRule> rules, int[] prices) {
    Rejection.unless(prices.length == rules.size(), "a group needs a price for each option.");
    long capacity = 0;
    for (int option = 0; option < prices.length; option++) {
      RatioRule rule = rules.get(option);
      Rejection.unless(prices[option] >= 0, "a price is negative.");
      Rejection.unless(
          countsOverStart() || rule.window() <= length, "no window of %s counts.", rule);
      capacity += (long) prices[option] * rule.capacity(length);
    }
    ToLongFunction<CarModel> price =
        model ->
            IntStream.range(0, prices.length)
                .mapToLong(option -> model.has(rules.get(option)) ? prices[option] : 0)
                .sum();
    long paid = 0;
    int left = length;
    for (CarModel model :
        orders.models().stream().sorted(Comparator.comparingLong(price)).toList()) {
      int taken = Math.min(left, model.demand());
      paid += taken * price.applyAsLong(model);
      left -= taken;
    }
    Rejection.unless(paid > capacity, "%d cars fit the priced capacity of %s.", length, rules);
    return rules.stream().mapToLong(RatioRule::weight).min().orElseThrow();
  }
}
