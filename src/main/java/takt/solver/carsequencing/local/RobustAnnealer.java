package takt.solver.carsequencing.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.search.Cooling;
import takt.search.Draws;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.sequence.local.Move;
import takt.spec.carsequencing.RatioRule;

/**
 * Anneals all plans together, with two kinds of move: one rearrangement made in every plan, and a
 * swap of two special cars within one.
 */
public final class RobustAnnealer {
  public static final int STEPS_PER_MOVE = 15;

  private static final int BATCH = 256;
  private static final int NEAR = 12;
  private static final int OWN_PERCENT = 60;

  /**
   * Pricing a move in all plans ends early when the plans so far are worse by more than this many
   * violations for each plan that is still to be priced.
   */
  private static final double GIVE_UP_MARGIN = 0.25;

  /** Temperatures, in violations of the lightest plan. */
  private static final double HOT = 2.5;

  private static final double WARM = 1.3;
  private static final double COLD = 0.15;

  /** A solution within this many such violations of the bound starts at {@link #WARM}. */
  private static final double SMALL_GAP = 40;

  /** Swaps within one plan are never hotter than this. */
  private static final double OWN = 0.25;

  private final Scenarios scenarios;
  private final SplittableRandom random;
  private final int[][] orders;
  private final ViolationState[] states;
  private final long[] deltas;

  /** The scenarios that count, the heaviest first. */
  private final int[] counted;

  private final double[] giveUpMargin;
  private final double unit;
  private final int frozen;
  private final int[] slots;
  private boolean slotsMoved = true;
  private long cost;

  public RobustAnnealer(Scenarios scenarios, int[][] start, SplittableRandom random) {
    this.scenarios = scenarios;
    this.random = random;
    orders = start;
    frozen = scenarios.mixes[0].frozenCount();
    states =
        IntStream.range(0, scenarios.count)
            .mapToObj(scenario -> ViolationState.of(scenarios, scenario, orders[scenario]))
            .toArray(ViolationState[]::new);
    deltas = new long[scenarios.count];
    counted =
        IntStream.range(0, scenarios.count)
            .boxed()
            .sorted(Comparator.comparingLong(scenario -> -scenarios.weight[scenario]))
            .mapToInt(Integer::intValue)
            .toArray();
    double ruleWeight =
        scenarios.instance.reference().rules().stream()
            .mapToInt(RatioRule::weight)
            .average()
            .orElse(1);
    unit =
        ruleWeight * Arrays.stream(scenarios.weight).filter(weight -> weight > 0).min().orElse(1);
    giveUpMargin = new double[counted.length];
    for (int i = counted.length - 2; i >= 0; i--) {
      giveUpMargin[i] =
          giveUpMargin[i + 1]
              + GIVE_UP_MARGIN * ruleWeight * (double) scenarios.weight[counted[i + 1]];
    }
    slots =
        new int[(int) Arrays.stream(orders[0]).filter(model -> scenarios.special[model]).count()];
    cost = scenarios.cost(orders);
  }

  /**
   * Cools once, or until the cost meets the bound {@code floor}, and returns the best orders seen.
   */
  public int[][] anneal(Cooling cooling, LongSupplier floor) {
    int[][] best = copy();
    long bestCost = cost;
    double hot = cost - floor.getAsLong() > SMALL_GAP * unit ? HOT : WARM;
    int ownPercent = Math.min(OWN_PERCENT, 100 * slots.length / scenarios.cars);
    while (scenarios.cars > 1 && bestCost > floor.getAsLong() && cooling.spend(BATCH)) {
      double joint = unit * cooling.between(hot, COLD);
      double own = Math.min(joint, unit * OWN);
      for (int step = 0; step < BATCH; step++) {
        if (slots.length > 1 && random.nextInt(100) < ownPercent) {
          swapSpecials(Cooling.threshold(own, random));
        } else {
          moveAll(Cooling.threshold(joint, random));
        }
      }
      if (cost < bestCost) {
        best = copy();
        bestCost = cost;
      }
    }
    return best;
  }

  private int[][] copy() {
    return Stream.of(orders).map(int[]::clone).toArray(int[][]::new);
  }

  private void moveAll(double threshold) {
    int draw = random.nextInt(8);
    Move move =
        draw < 3
            ? Move.SWAP
            : draw < 5 ? Move.REVERSE : draw % 2 == 0 ? Move.FORWARD : Move.BACKWARD;
    boolean far = random.nextInt(4) > 0 && (move != Move.REVERSE || states[0].reversesCheaply());
    int first = random.nextInt(scenarios.cars - 1);
    int other =
        far
            ? random.nextInt(scenarios.cars)
            : Math.min(scenarios.cars - 1, first + Draws.extent(NEAR, random));
    if (Math.min(first, other) >= frozen
        && first != other
        && (move != Move.SWAP
            || orders[0][first] != orders[0][other]
            || scenarios.special[orders[0][first]])) {
      moveAll(move, Math.min(first, other), Math.max(first, other), threshold);
    }
  }

  private void moveAll(Move move, int first, int last, double threshold) {
    long total = 0;
    for (int i = 0; i < counted.length; i++) {
      int scenario = counted[i];
      deltas[scenario] = states[scenario].delta(move, first, last);
      total += scenarios.weight[scenario] * deltas[scenario];
      if (total > threshold + giveUpMargin[i]) {
        return;
      }
    }
    for (int scenario = 0; scenario < states.length; scenario++) {
      states[scenario].apply(move, first, last, deltas[scenario]);
      move.apply(orders[scenario], 1, first, last);
    }
    cost += total;
    slotsMoved = true;
  }

  private void swapSpecials(double threshold) {
    for (int position = 0, slot = 0; slotsMoved && slot < slots.length; position++) {
      slots[slot] = position;
      slot += scenarios.special[orders[0][position]] ? 1 : 0;
    }
    slotsMoved = false;
    int scenario = random.nextInt(scenarios.count);
    int one = slots[random.nextInt(slots.length)];
    int other = slots[random.nextInt(slots.length)];
    if (orders[scenario][one] != orders[scenario][other]
        && (scenario > 0 || Math.min(one, other) >= frozen)) {
      int first = Math.min(one, other);
      int last = Math.max(one, other);
      long delta = states[scenario].delta(Move.SWAP, first, last);
      if (scenarios.weight[scenario] * delta <= threshold) {
        states[scenario].apply(Move.SWAP, first, last, delta);
        Move.SWAP.apply(orders[scenario], 1, first, last);
        cost += scenarios.weight[scenario] * delta;
      }
    }
  }
}
