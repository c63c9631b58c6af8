package takt.solver.carsequencing.paper;

import java.util.Arrays;
import java.util.SplittableRandom;
import takt.core.Stop;
import takt.solver.carsequencing.data.Scenarios;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RobustInstance;

/**
 * The colony of Morin et al.: a trail for each two models at each distance up to the longest
 * window.
 */
final class AntColony {
  private static final int ANTS = 15;
  private static final double FIRST_TRAIL = 0.005;
  private static final double KEPT = 0.99;
  private static final double EXPLOITATION = 0.9;
  private static final int TRAIL_POWER = 4;
  private static final int VIOLATION_POWER = 6;
  private static final int UTILISATION_POWER = 3;
  private static final long MAX_TRAILS = 20_000_000;

  private final Scenarios scenarios;
  private final SplittableRandom random;
  private final int models;
  private final int reach;
  private final double[] trail;

  AntColony(Scenarios scenarios, SplittableRandom random) {
    this.scenarios = scenarios;
    this.random = random;
    models = scenarios.special.length;
    reach = reach(scenarios.instance);
    trail = new double[models * models * reach];
    Arrays.fill(trail, FIRST_TRAIL);
  }

  static boolean takes(RobustInstance instance) {
    return Math.pow(instance.reference().models().size(), 2) * reach(instance) <= MAX_TRAILS;
  }

  private static int reach(RobustInstance instance) {
    return Math.min(
        instance.reference().cars(),
        instance.reference().rules().stream().mapToInt(RatioRule::window).max().orElse(1));
  }

  /** The order of a cycle's best ant. */
  int[] cycle(Stop stop) {
    int[] best = buildOrder();
    long fewest = scenarios.cost(0, best);
    for (int ant = 1; ant < ANTS && !stop.requested(); ant++) {
      int[] order = buildOrder();
      long violations = scenarios.cost(0, order);
      best = violations < fewest ? order : best;
      fewest = Math.min(fewest, violations);
    }
    return best;
  }

  /** Evaporates all trails, and lays those of an order. */
  void reinforce(int[] order) {
    double amount = (1 - KEPT) / Math.max(1, scenarios.cost(0, order));
    Arrays.setAll(trail, entry -> KEPT * trail[entry]);
    for (int position = 0; position < order.length; position++) {
      for (int back = 1; back <= Math.min(reach, position); back++) {
        trail[entry(order[position - back], order[position], back)] += amount;
      }
    }
  }

  private int[] buildOrder() {
    ReferencePrefix built = new ReferencePrefix(scenarios);
    int[] first = built.available().toArray();
    built.place(first[random.nextInt(first.length)]);
    while (built.length < scenarios.cars) {
      int model = choose(built);
      for (int back = 1; back <= Math.min(reach, built.length); back++) {
        int entry = entry(built.order[built.length - back], model, back);
        trail[entry] = KEPT * trail[entry] + (1 - KEPT) * FIRST_TRAIL;
      }
      built.place(model);
    }
    return built.order;
  }

  private int choose(ReferencePrefix built) {
    int[] flawless = built.available().filter(model -> built.violations(model) == 0).toArray();
    int[] candidates = flawless.length > 0 ? flawless : built.available().toArray();
    double[] scores = Arrays.stream(candidates).mapToDouble(model -> score(built, model)).toArray();
    boolean takesBest = random.nextDouble() < EXPLOITATION;
    double point = random.nextDouble() * Arrays.stream(scores).sum();
    int chosen = 0;
    for (int i = 1; i < scores.length; i++) {
      point -= scores[i - 1];
      chosen = (takesBest ? scores[i] > scores[chosen] : point > 0) ? i : chosen;
    }
    return candidates[chosen];
  }

  /** A model without options keeps a small score, so that the roulette can draw it. */
  private double score(ReferencePrefix built, int model) {
    double laid = 0;
    for (int back = 1; back <= Math.min(reach, built.length); back++) {
      laid += trail[entry(built.order[built.length - back], model, back)];
    }
    return Math.pow(laid, TRAIL_POWER)
        * Math.pow(1.0 + (double) built.violations(model), -VIOLATION_POWER)
        * Math.pow(built.utilisation(model) + 1e-3, UTILISATION_POWER);
  }

  private int entry(int earlier, int later, int distance) {
    return (earlier * models + later) * reach + distance - 1;
  }
}
