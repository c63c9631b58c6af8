package takt.solver.carsequencing.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import takt.search.Effort;
import takt.spec.carsequencing.RatioRule;

/**
 * Fits the {@link PathWeights} of a goal by iterative scaling. A path of the {@link TailGraph}
 * weighs the product of its cars' weights, less a penalty per violation. The weights are moved
 * until a long path that is drawn by weight uses no type faster than its demand allows. A type that
 * is hard to place thus gets a high weight, and a node where hard types can follow gets heavy
 * paths.
 *
 * <p>The weights only advise, so they are in floating point. Threads may share a fitting.
 */
public final class WeightFitting {
  private static final long MAX_ARCS = 300_000;
  private static final long BYTES_PER_ARC = 40;

  // Some days are solved with weights that are hardly fitted, and some only with those that have
  // narrowed to a few paths. So each fit goes further than the last, and in the end starts again.
  private static final int FIRST_ROUNDS = 40;
  private static final double GROWTH = 0.6;
  private static final int MOST_ROUNDS_AT_ONCE = 500;
  private static final int MOST_ROUNDS = 8000;

  /** The power of its shortfall by which a weight moves in a round. */
  private static final double STEP = 0.2;

  private static final double MOST_SHORTFALL = 4;

  /** The share of its old value that a node keeps in a round, without which cycles oscillate. */
  private static final double DAMPING = 0.25;

  /** The logarithm of what a violation of the lightest rule divides a path's weight by. */
  private static final double PENALTY = 14;

  private static final double PENALTY_PER_ROUND = 0.001;
  private static final double TINY = 1e-100;

  /** A weight this close to 1 marks a type whose demand does not bind. */
  private static final double PLENTIFUL = 0.999;

  /** Arcs of one kind weigh the same. */
  private record Kind(int type, int cost) {}

  private record Relaxed(CarTypes carTypes, TailGraph graph) {}

  private final Goal goal;
  private final CarTypes relaxed;
  private final TailGraph graph;
  private final Kind[] kinds;
  private final int[] kindOf;
  private final double[] kindWeight;

  // By relaxed type: its weight, and its share of the cars on long paths.
  private final double[] weight;
  private final double[] share;

  // By node: the weight of the long paths that leave it, and of those that reach it.
  private final double[] leaving;
  private final double[] reaching;
  private final double[] nextLeaving;
  private final double[] nextReaching;
  private int rounds = MOST_ROUNDS;

  /** The goal's length is above zero. */
  public WeightFitting(Goal goal, long bytes) {
    this(goal, largestRelaxation(goal, Math.min(MAX_ARCS, bytes / BYTES_PER_ARC)));
  }

  /** On a graph that is at hand, whose car types relax those of the goal. */
  public WeightFitting(Goal goal, CarTypes relaxed, TailGraph graph) {
    this(goal, new Relaxed(relaxed, graph));
  }

  private WeightFitting(Goal goal, Relaxed relaxation) {
    this.goal = goal;
    relaxed = relaxation.carTypes();
    graph = relaxation.graph();
    Map<Kind, Integer> numbers = new LinkedHashMap<>();
    kindOf =
        IntStream.range(0, graph.head().length)
            .mapToObj(arc -> new Kind(graph.type()[arc], graph.cost()[arc]))
            .mapToInt(kind -> numbers.computeIfAbsent(kind, unseen -> numbers.size()))
            .toArray();
    kinds = numbers.keySet().toArray(Kind[]::new);
    kindWeight = new double[kinds.length];
    weight = new double[relaxed.count()];
    share = new double[relaxed.count()];
    leaving = new double[graph.nodes()];
    reaching = new double[graph.nodes()];
    nextLeaving = new double[graph.nodes()];
    nextReaching = new double[graph.nodes()];
  }

  /** The weights after some more rounds. */
  public synchronized PathWeights next(RandomGenerator random, Effort effort) {
    int more = Math.min(MOST_ROUNDS_AT_ONCE, (int) (GROWTH * rounds));
    if (rounds >= MOST_ROUNDS) {
      rounds = 0;
      more = FIRST_ROUNDS + random.nextInt(FIRST_ROUNDS);
      Arrays.fill(weight, 1);
      Arrays.fill(leaving, 1);
      Arrays.fill(reaching, 1);
    }
    int until = rounds + Math.max(FIRST_ROUNDS, more);
    do {
      lengthenPaths();
      scaleWeights();
      effort.spend(kindOf.length / 4);
    } while (++rounds < until && !effort.exhausted());
    return snapshot();
  }

  /** It keeps as many of the most utilised options as give a small graph. */
  private static Relaxed largestRelaxation(Goal goal, long maxArcs) {
    List<Integer> tightest = goal.carTypes().tightestFirst();
    Relaxed largest = relax(goal, List.of(), 1).orElseThrow();
    for (int options = 1; options <= tightest.size(); options++) {
      Optional<Relaxed> larger = relax(goal, tightest.subList(0, options), maxArcs);
      if (larger.isEmpty()) {
        break;
      }
      largest = larger.get();
    }
    return largest;
  }

  private static Optional<Relaxed> relax(Goal goal, List<Integer> options, long maxArcs) {
    CarTypes kept = goal.carTypes().only(options);
    return TailGraph.of(goal.with(kept), maxArcs).map(graph -> new Relaxed(kept, graph));
  }

  private PathWeights snapshot() {
    double[] onward = new double[kindOf.length];
    Arrays.setAll(onward, arc -> kindWeight[kindOf[arc]] * leaving[graph.head()[arc]]);
    double[] pace = new double[weight.length];
    boolean[] plentiful = new boolean[weight.length];
    for (int type = 0; type < weight.length; type++) {
      pace[type] = Math.min(1.0 / goal.length(), share[type] / relaxed.demand(type));
      plentiful[type] = leavesCars() && weight[type] >= PLENTIFUL;
    }
    return new PathWeights(
        goal, relaxed, graph, logs(weight), logs(leaving), onward, pace, plentiful);
  }

  private static double[] logs(double[] values) {
    return Arrays.stream(values).map(Math::log).toArray();
  }

  private boolean leavesCars() {
    return goal.length() < relaxed.cars();
  }

  /** One step of the power method in each direction, which also finds each type's share. */
  private void lengthenPaths() {
    double lightest = relaxed.rules().stream().mapToInt(RatioRule::weight).min().orElse(1);
    double penalty = (PENALTY + PENALTY_PER_ROUND * rounds) / lightest;
    Arrays.setAll(
        kindWeight,
        kind -> TINY + weight[kinds[kind].type()] * Math.exp(-penalty * kinds[kind].cost()));
    Arrays.fill(nextReaching, 0);
    Arrays.fill(share, TINY);
    double before = TINY;
    for (int node = 0; node < leaving.length; node++) {
      nextLeaving[node] = followArcs(node);
      before += reaching[node] * leaving[node];
    }
    double after = Arrays.stream(share).sum();
    Arrays.setAll(share, type -> share[type] / after);
    blend(leaving, nextLeaving, before / after);
    blend(reaching, nextReaching, before / after);
  }

  private double followArcs(int node) {
    int[] head = graph.head();
    int[] type = graph.type();
    double here = reaching[node];
    double paths = 0;
    for (int arc = graph.firstArc()[node], end = graph.firstArc()[node + 1]; arc < end; arc++) {
      double arcWeight = kindWeight[kindOf[arc]];
      double onward = arcWeight * leaving[head[arc]];
      paths += onward;
      share[type[arc]] += here * onward;
      nextReaching[head[arc]] += here * arcWeight;
    }
    return paths;
  }

  /** Moves the values towards the next ones, and scales them so that the largest is 1. */
  private static void blend(double[] values, double[] next, double shrink) {
    double largest = 0;
    for (int node = 0; node < values.length; node++) {
      values[node] = DAMPING * values[node] + (1 - DAMPING) * shrink * next[node];
      largest = Math.max(largest, values[node]);
    }
    for (int node = 0; node < values.length; node++) {
      values[node] = TINY + values[node] / largest;
    }
  }

  /** Where cars may stay over, a demand is only an upper limit, so a weight stops at 1. */
  private void scaleWeights() {
    for (int type = 0; type < weight.length; type++) {
      double shortfall = relaxed.demand(type) / (goal.length() * share[type]);
      weight[type] *=
          Math.pow(Math.max(1 / MOST_SHORTFALL, Math.min(MOST_SHORTFALL, shortfall)), STEP);
      weight[type] = leavesCars() ? Math.min(1, weight[type]) : weight[type];
    }
    double heaviest = Arrays.stream(weight).max().orElse(1);
    Arrays.setAll(weight, type -> Math.max(TINY, weight[type] / heaviest));
  }
}
