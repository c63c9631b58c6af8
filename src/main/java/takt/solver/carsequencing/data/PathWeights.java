package takt.solver.carsequencing.data;

import takt.spec.carsequencing.RatioRule;

/**
 * Which type leaves the most ways to go on after a prefix, and at what pace each type is best used.
 * It is one stage of a {@link WeightFitting}, on a relaxation that keeps some of a goal's options.
 */
public final class PathWeights {
  /** The rating of a car that the graph forbids. */
  private static final double LOWEST = -1000;

  private final Goal goal;
  private final CarTypes relaxed;
  private final int[] relaxedType;
  private final TailGraph graph;
  private final double[] ofType;
  private final double[] ofNode;
  private final double[] onward;
  private final double[] pace;
  private final boolean[] plentiful;

  /**
   * Takes over the arrays.
   *
   * @param ofType by relaxed type: the logarithm of its weight
   * @param ofNode by node: the logarithm of the weight of the long paths that leave it
   * @param onward by arc: the weight of the long paths that start with it
   * @param pace by relaxed type: the share of its demand that the paths use per position
   * @param plentiful by relaxed type: whether some of its cars may stay over
   */
  PathWeights(
      Goal goal,
      CarTypes relaxed,
      TailGraph graph,
      double[] ofType,
      double[] ofNode,
      double[] onward,
      double[] pace,
      boolean[] plentiful) {
    this.goal = goal;
    this.relaxed = relaxed;
    this.graph = graph;
    this.ofType = ofType;
    this.ofNode = ofNode;
    this.onward = onward;
    this.pace = pace;
    this.plentiful = plentiful;
    relaxedType = goal.carTypes().typesIn(relaxed);
  }

  /** The length of the sequence that the weights are fitted to. */
  public int length() {
    return goal.length();
  }

  public boolean covers(RatioRule rule) {
    return relaxed.rules().stream().anyMatch(kept -> kept.option().equals(rule.option()));
  }

  /** The node after a car; the start if the graph forbids that car. */
  public int after(int node, int type) {
    int arc = graph.arc(node, relaxedType[type]);
    return arc < 0 ? 0 : graph.head()[arc];
  }

  /** The logarithm of the weight of the paths that leave a node with a car of this type. */
  public double rating(int node, int type) {
    int arc = graph.arc(node, relaxedType[type]);
    double share = (double) goal.carTypes().demand(type) / relaxed.demand(relaxedType[type]);
    return arc < 0 ? LOWEST : Math.log(share * onward[arc]);
  }

  /** The cars of a type that are left, over those that the paths would put in some positions. */
  public double backlog(int type, int left, int positions) {
    double backlog = left / (pace[relaxedType[type]] * goal.carTypes().demand(type) * positions);
    return plentiful[relaxedType[type]] ? Math.min(1, backlog) : backlog;
  }

  /** The logarithm of a type's weight. */
  public double ofType(int type) {
    return ofType[relaxedType[type]];
  }

  /** The logarithm of the weight of the long paths that leave a node. */
  public double ofNode(int node) {
    return ofNode[node];
  }

  /**
   * The square of how far the cars left of a type are from what the paths would put in some
   * positions, over the variance that this count has about.
   */
  public double deviation(int type, int left, int positions) {
    double expected = pace[relaxedType[type]] * goal.carTypes().demand(type) * positions;
    double surplus = plentiful[relaxedType[type]] ? Math.min(0, left - expected) : left - expected;
    return surplus * surplus / (1 + expected);
  }
}
