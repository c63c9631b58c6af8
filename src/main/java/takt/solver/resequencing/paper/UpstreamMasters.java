package takt.solver.resequencing.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.solver.resequencing.bound.UpstreamBound;
import takt.solver.resequencing.data.PbsData;
import takt.solver.resequencing.mip.PbsLinearModel;
import takt.spec.Sense;

/**
 * The paper's three first levels. Each gives the upstream orders by rising cost, every one once.
 */
final class UpstreamMasters {
  /** A first level. */
  @FunctionalInterface
  interface Master {
    /** Gives the next order to the consumer; infeasible if there is none. */
    SearchStatus next(Consumer<int[]> order);
  }

  private static final long NODES = 5_000_000;
  private static final int MOST_PREFIXES = 2_000_000;

  private record Prefix(
      @Nullable Prefix before, int pair, int run, int length, long cost, long bound) {}

  private UpstreamMasters() {}

  /** L1: a binary per position and pair. */
  static Master positional(PbsData shift, Run<?, ?> run) {
    return onScip(
        shift,
        run,
        model -> {
          int[] all = IntStream.range(0, shift.pairs()).toArray();
          Sum[][] isPair =
              IntStream.range(0, shift.cars)
                  .mapToObj(car -> model.oneOf("pair_" + (car + 1), all.length, all, 0))
                  .toArray(Sum[][]::new);
          model.optimise(Sense.MIN, PbsLinearModel.upstreamCost(shift, model, isPair));
          return isPair;
        });
  }

  /** M2: a path through the nodes of a position, a pair and the length of its colour's run. */
  static Master flow(PbsData shift, Run<?, ?> run) {
    return onScip(
        shift,
        run,
        model -> {
          Sum[][] isPair = new Sum[shift.cars][];
          Sum cost = new Sum();
          Map<List<Integer>, Sum> reached = Map.of(List.of(PbsData.NONE, 0), Sum.constant(1));
          for (int car = 0; car < shift.cars; car++) {
            isPair[car] = Stream.generate(Sum::new).limit(shift.pairs()).toArray(Sum[]::new);
            reached = extend(shift, model, reached, isPair[car], cost);
          }
          model.optimise(Sense.MIN, cost);
          return isPair;
        });
  }

  /** M1: the shortest paths through the nodes that also count each pair, best first. */
  static Master shortestPaths(PbsData shift, Run<?, ?> run) {
    UpstreamBound upstream = new UpstreamBound(shift, run.memory());
    PriorityQueue<Prefix> open =
        new PriorityQueue<>(
            Comparator.comparingLong(Prefix::bound).thenComparingInt(prefix -> -prefix.length()));
    open.add(new Prefix(null, PbsData.NONE, 0, 0, 0, 0));
    return order -> {
      while (!open.isEmpty() && open.size() < MOST_PREFIXES && !run.requested()) {
        Prefix prefix = open.remove();
        int[] pairs = new int[prefix.length()];
        int[] left = shift.pairDemand.clone();
        for (Prefix step = prefix; step != null && step.length() > 0; step = step.before()) {
          pairs[step.length() - 1] = step.pair();
          left[step.pair()]--;
        }
        if (pairs.length == shift.cars) {
          order.accept(pairs);
          return SearchStatus.SOLVED;
        }
        IntStream.range(0, left.length)
            .mapToObj(pair -> child(shift, upstream, prefix, left, pair))
            .flatMap(Optional::stream)
            .forEach(open::add);
      }
      return open.isEmpty() ? SearchStatus.INFEASIBLE : SearchStatus.UNKNOWN;
    };
  }

  private static Optional<Prefix> child(
      PbsData shift, UpstreamBound upstream, Prefix prefix, int[] left, int pair) {
    int run = shift.runAfter(prefix.pair(), prefix.run(), pair);
    if (left[pair] == 0 || run > shift.limit) {
      return Optional.empty();
    }
    left[pair]--;
    long rest = upstream.rest(left, pair, run, UpstreamBound.IMPOSSIBLE, NODES / shift.cars);
    left[pair]++;
    long cost = prefix.cost() + shift.change(prefix.pair(), pair);
    return rest < UpstreamBound.IMPOSSIBLE
        ? Optional.of(new Prefix(prefix, pair, run, prefix.length() + 1, cost, cost + rest))
        : Optional.empty();
  }

  private static Map<List<Integer>, Sum> extend(
      PbsData shift, LinearModel model, Map<List<Integer>, Sum> reached, Sum[] isPair, Sum cost) {
    Map<List<Integer>, Sum> next = new LinkedHashMap<>();
    reached.forEach(
        (node, inflow) -> {
          Sum balance = inflow.copy();
          for (int pair = 0; pair < isPair.length; pair++) {
            int run = shift.runAfter(node.get(0), node.get(1), pair);
            if (run <= shift.limit) {
              int arc = model.bool("arc_" + model.variables().size(), false);
              balance.plus(-1, arc);
              isPair[pair].plus(1, arc);
              cost.plus(shift.change(node.get(0), pair), arc);
              next.computeIfAbsent(List.of(pair, run), key -> new Sum()).plus(1, arc);
            }
          }
          model.equal(balance, 0);
        });
    return next;
  }

  /**
   * Cut (17) charges an order what its assembly really costs. That order's best plan has been
   * offered by then, so it can never be chosen for a gain again, and the cut amounts to ruling it
   * out.
   */
  private static Master onScip(
      PbsData shift, Run<?, ?> run, Function<LinearModel, Sum[][]> builder) {
    LinearModel model = new LinearModel(false);
    Sum[][] isPair = builder.apply(model);
    IntStream.range(0, shift.pairs())
        .forEach(pair -> model.equal(LinearModel.column(isPair, pair), shift.pairDemand[pair]));
    LinearEngine.MIP.requireResolvable(model, run);
    Formulation<int[]> formulation =
        new Formulation<>(model, values -> LinearModel.chosen(isPair, values));
    return order -> {
      List<int[]> found = new ArrayList<>();
      SearchStatus status =
          LinearEngine.MIP.solve(
              formulation,
              Budget.slice(run, run, run.seed(), Budget.UNLIMITED),
              found::add,
              bound -> {});
      if (status == SearchStatus.SOLVED) {
        int[] pairs = found.get(found.size() - 1);
        model.atMost(
            Sum.total(
                IntStream.range(0, pairs.length)
                    .mapToObj(car -> isPair[car][pairs[car]])
                    .toArray(Sum[]::new)),
            pairs.length - 1L);
        order.accept(pairs);
      }
      return status;
    };
  }
}
