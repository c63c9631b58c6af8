package takt.solver.flowshop.paper;

import takt.search.Effort;
import takt.solver.flowshop.data.Shop;
import takt.solver.flowshop.local.ShopState;
import takt.solver.sequence.local.Move;
import takt.solver.sequence.local.SequenceState;
import takt.spec.sequence.Mix;

/** The second phase of MS-Q: five descents within the quota, repeated until none gains. */
public final class QuotaDescent {
  private final Mix mix;
  private final ShopState state;
  private final SequenceState sequence;
  private final int[] order;
  private final Effort effort;
  private int makespan;

  public QuotaDescent(Shop shop, int[] start, Effort effort) {
    this.effort = effort;
    mix = shop.mix;
    state = new ShopState(shop, effort);
    state.load(start);
    order = state.units();
    sequence = new SequenceState(mix, order);
    makespan = state.makespan();
    state.update();
  }

  public int[] descend() {
    int before = Integer.MAX_VALUE;
    while (makespan < before && !effort.exhausted()) {
      before = makespan;
      withinRanges(Move.SWAP, 1);
      withinRanges(Move.SWAP, -1);
      bestSwaps();
      withinRanges(Move.FORWARD, 1);
      withinRanges(Move.BACKWARD, -1);
    }
    return order;
  }

  /** LS1, LS2, LS4 and LS5: for each unit, the first gain before the next unit of its model. */
  private void withinRanges(Move kind, int direction) {
    for (int step = 0; step < order.length && !effort.exhausted(); step++) {
      int position = direction > 0 ? step : order.length - 1 - step;
      for (int other = position + direction;
          other >= 0
              && other < order.length
              && order[other] != order[position]
              && !effort.exhausted();
          other += direction) {
        int from = Math.min(position, other);
        int to = Math.max(position, other);
        if (trial(kind, from, to) < makespan) {
          make(kind, from, to);
          break;
        }
      }
    }
  }

  /** LS3: for each unit its best swap, the last on a tie. */
  private void bestSwaps() {
    for (int from = 0; from < order.length; from++) {
      int best = makespan - 1;
      int partner = -1;
      // Under the quota a unit cannot move further than two of its model's spacings.
      int reach = mix.hasQuota() ? 2 * mix.due(order[from], 1) + 1 : order.length;
      for (int to = from + 1;
          to < Math.min(order.length, from + reach + 1) && !effort.exhausted();
          to++) {
        int trial = order[from] == order[to] ? makespan : trial(Move.SWAP, from, to);
        if (trial <= best) {
          best = trial;
          partner = to;
        }
      }
      if (partner >= 0) {
        make(Move.SWAP, from, partner);
      }
    }
  }

  private int trial(Move kind, int from, int to) {
    effort.spend(1 + (to - from) / 4);
    if (!sequence.attempt(kind, from, to)) {
      return Integer.MAX_VALUE;
    }
    int trial = state.trial(from, to);
    sequence.undo(kind, from, to);
    return trial;
  }

  private void make(Move kind, int from, int to) {
    kind.apply(order, 1, from, to);
    sequence.keep(from, to);
    state.changed(from, to);
    makespan = state.makespan();
    state.update();
  }
}
