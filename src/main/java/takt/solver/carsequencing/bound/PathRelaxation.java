package takt.solver.carsequencing.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.engine.MasterLp;
import takt.engine.Natives;
import takt.search.Effort;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.TailGraph;
import takt.solver.carsequencing.data.WeightFitting;

/**
 * Finds good prices for {@link PricedPaths} by column generation: the master mixes paths so that on
 * average they use no more cars than there are. GLOP only proposes the prices; every refutation is
 * the exact integer bound of {@link PricedPaths}. The paths and prices are kept from goal to goal,
 * for goals that differ only in a shorter length or in a budget above zero. Each thread needs its
 * own.
 */
public final class PathRelaxation {
  private static final double SMOOTHING = 0.7;
  private static final int PATHS_PER_ROUND = 6;
  private static final int MAX_KEPT_PATHS = 300;
  private static final int MAX_SCALE = 1 << 18;
  private static final int MIN_SCALE = 16;
  private static final double TOLERANCE = 1e-3;

  private final CarTypes carTypes;
  private final RelaxationSettings settings;
  private final boolean hard;
  private final int longest;
  private final TailGraph graph;
  private final double maxPrice;
  private final PricedPaths priced;
  private final SplittableRandom random = new SplittableRandom(1);
  private List<int[]> paths = new ArrayList<>();

  /**
   * The prices that guide the search over counts: those of the last refutation, or of the best
   * bound if the goal is soft.
   */
  private double[] guiding;

  private boolean hasGuidingPrices;
  private double[] mix;
  private boolean settled;

  private PathRelaxation(
      Goal goal, TailGraph graph, double maxPrice, int scale, RelaxationSettings settings) {
    this.settings = settings;
    carTypes = goal.carTypes();
    hard = goal.hard();
    longest = goal.length();
    this.graph = graph;
    this.maxPrice = maxPrice;
    priced = new PricedPaths(graph, goal, scale);
    guiding = new double[carTypes.count()];
    mix = Arrays.stream(carTypes.demands()).asDoubleStream().toArray();
  }

  /** Nothing if one round of pricing would look at more than {@code maxWork} arcs. */
  public static Optional<PathRelaxation> of(Goal goal, long maxWork, RelaxationSettings settings) {
    long length = goal.length() + 1L;
    return TailGraph.of(goal, maxWork / length)
        .flatMap(
            graph -> {
              // One more car can raise each window that it is in by one, so no sensible price is
              // higher.
              double maxPrice =
                  goal.hard()
                      ? 1
                      : goal.carTypes().rules().stream()
                          .mapToDouble(rule -> 2.0 * rule.weight() * rule.window())
                          .sum();
              double perCar =
                  maxPrice
                      + Arrays.stream(graph.cost()).max().orElse(0)
                      + Arrays.stream(graph.finalCost()).max().orElse(0);
              int scale =
                  (int) Math.min(MAX_SCALE, PricedPaths.NO_PATH / 2 / (length * (perCar + 1)));
              boolean fits =
                  scale >= MIN_SCALE
                      && length * graph.nodes() * Integer.BYTES < settings.memory() / 16;
              return fits
                  ? Optional.of(new PathRelaxation(goal, graph, maxPrice, scale, settings))
                  : Optional.empty();
            });
  }

  RelaxationSettings settings() {
    return settings;
  }

  public CarTypes carTypes() {
    return carTypes;
  }

  /** A fitting of path weights on the same graph, for a goal that this serves. */
  public WeightFitting fitting(Goal goal) {
    return new WeightFitting(goal, carTypes, graph);
  }

  /** Whether this can be asked about a goal on the same car types. */
  public boolean serves(Goal goal) {
    return goal.hard() == hard && goal.length() <= longest;
  }

  /** Starts from the prices of a relaxation on fewer options, which give the same bound or more. */
  void inherit(PathRelaxation coarser) {
    int[] merged = carTypes.typesIn(coarser.carTypes);
    Arrays.setAll(guiding, type -> Math.min(maxPrice, coarser.guiding[merged[type]]));
    hasGuidingPrices = false;
  }

  /** Whether it is proved that no sequence of this length keeps within the budget. */
  public boolean refutes(int length, long budget, Effort effort) {
    long bound = guidingPaths(effort).bound(carTypes, length);
    settled = false;
    if (exceeds(bound, budget) || !Natives.available()) {
      settled = true;
      return exceeds(bound, budget);
    }
    double[] demands =
        IntStream.rangeClosed(0, carTypes.count())
            .mapToDouble(row -> row == carTypes.count() ? 1 : -carTypes.demand(row))
            .toArray();
    try (MasterLp master = MasterLp.covering(demands)) {
      return new Search(master, length, budget, bound).run(effort);
    }
  }

  /** The guiding prices, as they are rounded for the bound. */
  public GroupEvidence evidence() {
    return new GroupEvidence(
        carTypes, priced.scale(), Arrays.stream(guiding).mapToInt(priced::scaled).toArray());
  }

  /** The paths under the guiding prices, for any length that this serves. */
  PricedPaths guidingPaths(Effort effort) {
    if (!hasGuidingPrices) {
      priced.reprice(guiding, longest, effort);
      hasGuidingPrices = true;
    }
    return priced;
  }

  /** The share of a type's cars after the frozen start that the master's last mix of paths used. */
  double shareInMix(int type) {
    int frozen = carTypes.frozenOf(type);
    return Math.min(1, (mix[type] - frozen) / Math.max(1, carTypes.demand(type) - frozen));
  }

  private boolean exceeds(long bound, long budget) {
    return bound > (double) budget * priced.scale();
  }

  /** The column generation for one goal. */
  private final class Search {
    private final MasterLp master;
    private final int length;
    private final long budget;
    private final List<double[]> columns = new ArrayList<>();
    private double[] centre = guiding;
    private long best;

    Search(MasterLp master, int length, long budget, long bound) {
      this.master = master;
      this.length = length;
      this.budget = budget;
      best = bound;
      // Extra cars may be bought at the highest price, so the master is always feasible.
      for (int type = 0; type < carTypes.count(); type++) {
        double[] bought = new double[carTypes.count() + 1];
        bought[type] = 1;
        master.addColumn(maxPrice, bought);
      }
      paths =
          new ArrayList<>(paths.subList(Math.max(0, paths.size() - MAX_KEPT_PATHS), paths.size()));
      paths.removeIf(path -> path.length < length);
      paths.forEach(this::addColumn);
      keep(priced.path(length, 0, random));
    }

    boolean run(Effort effort) {
      while (!exceeds(best, budget) && !effort.exhausted() && !settled) {
        effort.spend(50_000 + 200L * columns.size());
        OptionalDouble cost = master.solve(1);
        settled = cost.isEmpty();
        if (cost.isPresent()) {
          rememberMix();
          double[] duals = master.duals();
          // No prices give a bound above the master's cost.
          settled =
              cost.getAsDouble() <= budget + TOLERANCE
                  || !(price(duals, SMOOTHING, effort) || price(duals, 0, effort));
        }
      }
      if (exceeds(best, budget) || !hard) {
        guiding = centre;
      }
      return exceeds(best, budget);
    }

    /**
     * Tries prices between the duals and the best prices so far; true if they refute the goal or
     * give a new column.
     */
    private boolean price(double[] duals, double smoothing, Effort effort) {
      double[] prices = new double[carTypes.count()];
      Arrays.setAll(
          prices,
          type -> Math.min(maxPrice, smoothing * centre[type] + (1 - smoothing) * duals[type]));
      priced.reprice(prices, length - carTypes.frozenCount(), effort);
      hasGuidingPrices = false;
      long bound = priced.bound(carTypes, length);
      if (bound > best) {
        best = bound;
        centre = prices;
      }
      boolean improved = exceeds(best, budget);
      for (int draw = 0; draw < PATHS_PER_ROUND && !exceeds(best, budget); draw++) {
        int[] path = priced.path(length, draw == 0 ? 0 : priced.scale() >> (2 + draw), random);
        double[] column = column(path);
        double worth =
            IntStream.range(0, column.length).mapToDouble(row -> duals[row] * column[row]).sum();
        if (violations(path) < worth - TOLERANCE / 10) {
          keep(path);
          improved = true;
        }
      }
      return improved;
    }

    private void rememberMix() {
      double[] shares = master.values();
      mix = new double[carTypes.count()];
      for (int index = 0; index < columns.size(); index++) {
        for (int type = 0; type < mix.length; type++) {
          mix[type] -= shares[carTypes.count() + index] * columns.get(index)[type];
        }
      }
    }

    private void keep(int[] path) {
      paths.add(path);
      addColumn(path);
    }

    private void addColumn(int[] path) {
      double[] column = column(path);
      columns.add(column);
      master.addColumn((double) violations(path), column);
    }

    private double[] column(int[] path) {
      double[] column = new double[carTypes.count() + 1];
      Arrays.stream(path, 0, length).forEach(arc -> column[graph.type()[arc]]--);
      column[carTypes.count()] = 1;
      return column;
    }

    private long violations(int[] path) {
      int last = length == 0 ? 0 : graph.head()[path[length - 1]];
      return graph.finalCost()[last]
          + Arrays.stream(path, 0, length).mapToLong(arc -> graph.cost()[arc]).sum();
    }
  }
}
