package takt.solver.flowshop.cp;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.ChocoFormulation;
import takt.solver.flowshop.data.Shop;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;

/** The makespan in Choco: a departure per position and station, between head and tail. */
public final class ShopChocoModel {
  private final Shop shop;

  public ShopChocoModel(Shop shop) {
    this.shop = shop;
  }

  public ChocoFormulation<int[]> build(ChocoOrder order) {
    SequenceFragment fragment = order.fragment();
    int[] head = shop.headOf(fragment.order(), fragment.from());
    int[] tail = shop.tailOf(fragment.order(), fragment.to());
    // No unit leaves a station after the makespan, and some station is at work until then.
    int horizon = (int) Math.min(shop.work(), fragment.ceiling(shop.makespan(fragment.order())));
    Model model = order.model();
    IntVar makespan = model.intVar("makespan", 0, horizon, true);
    IntVar[] leaves = Arrays.stream(head).mapToObj(model::intVar).toArray(IntVar[]::new);
    for (int position = fragment.from(); position < fragment.to(); position++) {
      for (int k = 0; k < shop.stations; k++) {
        int station = k;
        IntVar starts =
            k == 0
                ? leaves[0]
                : shop.blocking ? leaves[k - 1] : later(model, horizon, leaves[k - 1], leaves[k]);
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
            shop.blocking && k + 1 < shop.stations
                ? later(model, horizon, done, leaves[k + 1])
                : done;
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

  private static IntVar later(Model model, int horizon, IntVar one, IntVar other) {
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
