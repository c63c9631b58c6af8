package takt.flowshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.ChocoFormulation;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Sense;

/**
 * The makespan in the engines' models: a departure per position and station, between head and tail.
 */
final class ShopModels {
  private final Shop shop;
  private final SequenceFragment opening;
  private final int[] head;
  private final int[] tail;

  /** The makespan of the opening's order, which no better one reaches at any station. */
  private final int horizon;

  ShopModels(Shop shop, SequenceFragment opening) {
    this.shop = shop;
    this.opening = opening;
    int[] order = opening.order();
    head = shop.headOf(order, opening.from());
    tail = shop.tailOf(order, opening.to());
    horizon = shop.makespan(order);
  }

  void linear(LinearOrder order) {
    LinearModel model = order.model();
    Sum[] leaves = Arrays.stream(head).mapToObj(Sum::constant).toArray(Sum[]::new);
    for (int position = opening.from(); position < opening.to(); position++) {
      for (int k = 0; k < shop.stations; k++) {
        int station = k;
        Sum time = order.amountAt(position, number -> shop.times[number][station]);
        List<Sum> floors = new ArrayList<>();
        if (k == 0 || !shop.blocking) {
          floors.add(Sum.total(leaves[k], time));
        }
        if (k > 0) {
          floors.add(Sum.total(leaves[k - 1], time));
        }
        if (shop.blocking && k + 1 < shop.stations) {
          floors.add(leaves[k + 1]);
        }
        leaves[k] =
            model.above(
                "leaves_%d_%d".formatted(position + 1, k + 1),
                head[k],
                horizon - tail[k],
                floors.toArray(Sum[]::new));
        leaves[k].terms().keySet().forEach(model::markImplied);
      }
    }
    Sum[] ends =
        IntStream.range(0, shop.stations)
            .mapToObj(k -> leaves[k].copy().plusConstant(tail[k]))
            .toArray(Sum[]::new);
    model.optimise(Sense.MIN, model.above("makespan", 0, horizon, ends));
  }

  ChocoFormulation<int[]> choco(ChocoOrder order) {
    Model model = order.model();
    IntVar makespan = model.intVar("makespan", 0, horizon, true);
    IntVar[] leaves = Arrays.stream(head).mapToObj(model::intVar).toArray(IntVar[]::new);
    for (int position = opening.from(); position < opening.to(); position++) {
      for (int k = 0; k < shop.stations; k++) {
        int station = k;
        IntVar starts =
            k == 0
                ? leaves[0]
                : shop.blocking ? leaves[k - 1] : later(model, leaves[k - 1], leaves[k]);
        IntVar done = model.intVar(head[k], horizon - tail[k], true);
        model
            .arithm(
                starts,
                "+",
                order.amountAt(position, number -> shop.times[number][station]),
                "=",
                done)
            .post();
        leaves[k] =
            shop.blocking && k + 1 < shop.stations ? later(model, done, leaves[k + 1]) : done;
      }
    }
    model
        .max(
            makespan,
            IntStream.range(0, shop.stations)
                .mapToObj(k -> model.offset(leaves[k], tail[k]))
                .toArray(IntVar[]::new))
        .post();
    order.raise(makespan, this::loadBound);
    return order.minimise(makespan, this::lostTime);
  }

  private IntVar later(Model model, IntVar one, IntVar other) {
    IntVar later = model.intVar(0, horizon, true);
    model.max(later, one, other).post();
    return later;
  }

  /** LB1 after a prefix, as a redundant constraint. */
  private long loadBound(int[] prefix) {
    int[] reached = shop.headOf(prefix, prefix.length);
    int[] left = shop.mix.demands();
    Arrays.stream(prefix).forEach(model -> left[model]--);
    int[] models = shop.mix.built().filter(model -> left[model] > 0).toArray();
    int[] wayOut = new int[left.length];
    long bound = 0;
    for (int k = shop.stations - 1; k >= 0; k--) {
      long load = 0;
      int least = models.length == 0 ? 0 : Integer.MAX_VALUE;
      for (int model : models) {
        load += (long) left[model] * shop.times[model][k];
        least = Math.min(least, wayOut[model]);
        wayOut[model] += shop.times[model][k];
      }
      bound = Math.max(bound, reached[k] + load + least);
    }
    return bound;
  }

  private IntToLongFunction lostTime(int[] prefix) {
    int[] before = shop.headOf(prefix, prefix.length);
    int[] after = new int[shop.stations];
    return model -> {
      shop.advance(model, before, after);
      return Arrays.stream(after).asLongStream().sum() - shop.span(model, 0, shop.stations);
    };
  }
}
