package takt.solver.resequencing.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Stop;
import takt.engine.Formulation;
import takt.engine.RelaxedLp;
import takt.solver.resequencing.data.CrpFragment;
import takt.spec.Sense;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.Changeovers;

/**
 * The paper's model: a tour through the cars and a dummy, with positions that keep each lane's
 * order.
 */
public final class CrpTourModel {
  private static final int MOST_CUT_ROUNDS = 200;
  private static final double TOLERANCE = 1e-6;

  private final CrpFragment fragment;
  private final LinearModel model;
  private final int dummy;

  /** By the places of two cars in the stretch as it is. */
  private final int[][] follows;

  private final int[] position;

  /** For a merge of the whole buffer. */
  public CrpTourModel(CrpFragment fragment) {
    this.fragment = fragment;
    model = new LinearModel(fragment.hinted);
    dummy = fragment.cars.length;
    follows = new int[dummy + 1][dummy + 1];
    position =
        IntStream.range(0, dummy)
            .map(at -> model.integer("position_" + (fragment.cars[at] + 1), 0, dummy - 1, at))
            .toArray();
    Sum cost = new Sum();
    for (int from = 0; from <= dummy; from++) {
      for (int to = 0; to <= dummy; to++) {
        follows[from][to] =
            model.integer(
                "follows_%d_%d".formatted(from + 1, to + 1),
                0,
                from == to ? 0 : 1,
                to == (from + 1) % (dummy + 1) ? 1 : 0);
        cost.plus(fragment.costs.cost(color(from), color(to)), follows[from][to]);
      }
    }
    visitEachOnce();
    countPositions();
    keepLanes();
    model.optimise(Sense.MIN, cost);
  }

  /** Adds the cut-set inequalities of the colours, which are those that matter most. */
  public Formulation<int[]> withColorCuts() {
    Arrays.stream(fragment.colors()).forEach(color -> leave(node -> color(node) == color));
    int[] place = Cars.places(fragment.cars, dummy);
    return new Formulation<>(
        model, values -> fragment.sortedBy(car -> values[position[place[car]]]));
  }

  /** The linear relaxation; with {@code cuts}, tightened until no cut-set inequality is broken. */
  public long relaxed(boolean cuts, Stop stop) {
    long bound = 0;
    for (int round = 0; round < MOST_CUT_ROUNDS; round++) {
      Optional<RelaxedLp> solved = RelaxedLp.solve(model, stop);
      bound = Math.max(bound, solved.map(RelaxedLp::bound).orElse(0L));
      if (solved.isEmpty() || !cuts || !separate(solved.get())) {
        break;
      }
    }
    return bound;
  }

  private int color(int node) {
    return node == dummy ? Changeovers.NONE : fragment.instance.colorOf(fragment.cars[node]);
  }

  private void visitEachOnce() {
    for (int node = 0; node <= dummy; node++) {
      Sum out = new Sum();
      Sum in = new Sum();
      for (int other = 0; other <= dummy; other++) {
        out.plus(1, follows[node][other]);
        in.plus(1, follows[other][node]);
      }
      model.equal(out, 1);
      model.equal(in, 1);
    }
  }

  private void countPositions() {
    for (int from = 0; from < dummy; from++) {
      for (int to = 0; to < dummy; to++) {
        model.limit(
            Sum.of(position[from]).plus(-1, position[to]).plus(dummy, follows[from][to]),
            dummy - 1L);
      }
    }
  }

  private void keepLanes() {
    int[] place = Cars.places(fragment.cars, dummy);
    for (int[] chain : fragment.chains) {
      IntStream.range(1, chain.length)
          .forEach(
              at ->
                  model.atLeast(
                      Sum.of(position[place[chain[at]]]).plus(-1, position[place[chain[at - 1]]]),
                      1));
    }
  }

  /** A tour leaves every set of some but not all nodes. */
  private void leave(IntPredicate inside) {
    Sum out = new Sum();
    IntStream.rangeClosed(0, dummy)
        .filter(inside)
        .forEach(
            from ->
                IntStream.rangeClosed(0, dummy)
                    .filter(inside.negate())
                    .forEach(to -> out.plus(1, follows[from][to])));
    model.atLeast(out, 1);
  }

  /**
   * The phases of Stoer and Wagner. As much enters a set as leaves it, so directions can be
   * dropped.
   */
  private boolean separate(RelaxedLp solved) {
    double[][] weight = new double[dummy + 1][dummy + 1];
    IntStream.rangeClosed(0, dummy)
        .forEach(
            from ->
                Arrays.setAll(
                    weight[from],
                    to -> solved.value(follows[from][to]) + solved.value(follows[to][from])));
    int[] group = IntStream.rangeClosed(0, dummy).toArray();
    boolean found = false;
    for (int groups = dummy + 1; groups > 1; groups--) {
      double[] pull = new double[dummy + 1];
      List<Integer> left = new ArrayList<>(Arrays.stream(group).distinct().boxed().toList());
      int previous = left.get(0);
      while (left.size() > 1) {
        int next = Collections.max(left, Comparator.comparingDouble(node -> pull[node]));
        left.remove(Integer.valueOf(next));
        Arrays.setAll(pull, node -> pull[node] + weight[next][node]);
        previous = next;
      }
      int last = left.get(0);
      int kept = previous;
      if (pull[last] < 2 - TOLERANCE) {
        leave(node -> group[node] == last);
        found = true;
      }
      for (int node = 0; node <= dummy; node++) {
        weight[kept][node] += weight[last][node];
        weight[node][kept] = weight[kept][node];
        group[node] = group[node] == last ? kept : group[node];
      }
    }
    return found;
  }
}
