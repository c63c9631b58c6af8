package takt.solver.carsequencing.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.search.Draws;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RobustInstance;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/**
 * A {@code robust-csp} instance as the searches see it. Scenario 0 is the reference plan, and an
 * order holds a model's number per position.
 */
public final class Scenarios {
  public final RobustInstance instance;
  public final int count;
  public final int cars;
  public final long[] weight;

  /** The least weight above zero, or 1. */
  public final long lightest;

  public final double meanRuleWeight;
  public final Mix[] mixes;
  public final boolean[] special;
  private final Goal[] goals;
  private final int[][] typeOf;

  public Scenarios(RobustInstance instance) {
    this.instance = instance;
    count = instance.scenarios().size();
    cars = instance.reference().cars();
    weight = instance.scenarios().stream().mapToLong(RobustInstance.Scenario::weight).toArray();
    lightest = Arrays.stream(weight).filter(each -> each > 0).min().orElse(1);
    meanRuleWeight =
        instance.reference().rules().stream().mapToInt(RatioRule::weight).average().orElse(1);
    mixes =
        instance.scenarios().stream().map(scenario -> scenario.orders().mix()).toArray(Mix[]::new);
    special = new boolean[mixes[0].models()];
    IntStream.range(0, special.length).forEach(model -> special[model] = instance.isSpecial(model));
    goals =
        instance.scenarios().stream()
            .map(scenario -> Goals.of(instance.alone(scenario)).goal(0))
            .toArray(Goal[]::new);
    Sequence models = mixes[0].sequence(IntStream.range(0, special.length).toArray());
    typeOf = Stream.of(goals).map(goal -> goal.carTypes().typesOf(models)).toArray(int[][]::new);
  }

  public CarTypes carTypes(int scenario) {
    return goals[scenario].carTypes();
  }

  /** A model's type in a scenario that builds it. */
  public int typeOf(int scenario, int model) {
    return typeOf[scenario][model];
  }

  /** A scenario's cars and rules, with a budget of 0. */
  public Goal goal(int scenario) {
    return goals[scenario];
  }

  /** The types of an order's models in one scenario. */
  public int[] types(int scenario, int[] order) {
    return Arrays.stream(order).map(model -> typeOf[scenario][model]).toArray();
  }

  /** The violations of an order in one scenario, without the scenario's weight. */
  public long cost(int scenario, int[] order) {
    return goals[scenario].cost(types(scenario, order));
  }

  public long cost(int[][] orders) {
    return IntStream.range(0, count)
        .mapToLong(scenario -> weight[scenario] * cost(scenario, orders[scenario]))
        .sum();
  }

  /**
   * A plan's order from the reference's: random cars of models in surplus give way to those in
   * deficit.
   */
  public int[] variant(int scenario, int[] reference, SplittableRandom random) {
    int[] surplus =
        IntStream.range(0, special.length)
            .map(model -> mixes[0].demand(model) - mixes[scenario].demand(model))
            .toArray();
    int[] missing =
        IntStream.range(0, special.length)
            .flatMap(model -> IntStream.range(surplus[model], 0).map(car -> model))
            .toArray();
    int[] order = reference.clone();
    int next = 0;
    for (int position : Draws.permutation(cars, random)) {
      if (surplus[order[position]]-- > 0) {
        order[position] = missing[next++];
      }
    }
    return order;
  }

  /** An order for each scenario around that of the reference. */
  public int[][] variants(int[] reference, SplittableRandom random) {
    return IntStream.range(0, count)
        .mapToObj(scenario -> variant(scenario, reference, random))
        .toArray(int[][]::new);
  }

  public int[][] orders(PlanSequences solution) {
    return IntStream.range(0, count)
        .mapToObj(scenario -> mixes[scenario].order(solution.of(instance, scenario)))
        .toArray(int[][]::new);
  }

  public PlanSequences solution(int[][] orders) {
    Map<String, Sequence> plans = new LinkedHashMap<>();
    IntStream.range(1, count)
        .forEach(
            scenario ->
                plans.put(
                    instance.scenarios().get(scenario).id(),
                    mixes[scenario].sequence(orders[scenario])));
    return new PlanSequences(mixes[0].sequence(orders[0]), plans);
  }
}
