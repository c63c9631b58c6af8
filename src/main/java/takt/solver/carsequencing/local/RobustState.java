package takt.solver.carsequencing.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.sequence.local.Move;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;

/**
 * The orders of all plans of {@code robust-csp} under local search. A move changes only the windows
 * at its two ends. What those cost now is remembered, so pricing can stop as soon as the new ones
 * cost too much.
 */
final class RobustState {
  private static final long UNKNOWN = -1;

  /** The most utilised option comes first, since it refuses the most moves. */
  final PlanRow[] rows;

  private final int cars;

  /** How far the longest window reaches beyond its first position. */
  private final int reach;

  /** A car is numbered by the position at which it started. */
  private final int[] carAt;

  /** By plan and car. */
  private final int[][] models;

  /** The cost across the cut before each position, and around each position, where known. */
  private final long[] across;

  private final long[] around;
  private long cost;

  RobustState(Scenarios scenarios, int[][] orders) {
    cars = scenarios.cars;
    models = Arrays.stream(orders).map(int[]::clone).toArray(int[][]::new);
    carAt = IntStream.range(0, cars).toArray();
    Orders reference = scenarios.instance.reference();
    List<RatioRule> rules =
        reference.rules().stream()
            .filter(rule -> rule.weight() > 0 && rule.max() < rule.window())
            .sorted(
                Comparator.comparingDouble(
                    rule -> -rule.utilisation(reference.carsWith(rule), cars)))
            .toList();
    List<PlanRow> all = new ArrayList<>();
    for (RatioRule rule : rules) {
      for (int plan = 0; plan < orders.length; ) {
        PlanRow row = new PlanRow(rule, scenarios.instance.counting(), cars, plan, orders.length);
        Arrays.setAll(
            row.weights, field -> scenarios.weight[row.firstPlan + field] * rule.weight());
        fill(row, reference, rule);
        all.add(row);
        plan += row.weights.length;
      }
    }
    rows = all.toArray(PlanRow[]::new);
    reach = rules.stream().mapToInt(RatioRule::window).max().orElse(1) - 1;
    across = new long[cars + 1];
    around = new long[cars + 1];
    reweigh();
  }

  /** Takes account of new weights in the rows. */
  void reweigh() {
    Arrays.fill(across, UNKNOWN);
    Arrays.fill(around, UNKNOWN);
    cost = Arrays.stream(rows).mapToLong(row -> row.costOf(0, cars - 1)).sum();
  }

  private void fill(PlanRow row, Orders orders, RatioRule rule) {
    boolean[] has = new boolean[orders.models().size()];
    IntStream.range(0, has.length)
        .forEach(model -> has[model] = orders.models().get(model).has(rule));
    for (int plan = 0; plan < models.length; plan++) {
      long field = row.field(plan);
      for (int position = 0; field != 0 && position < cars; position++) {
        row.flip(position, has[models[plan][position]] ? field : 0);
      }
    }
  }

  long cost() {
    return cost;
  }

  int model(int plan, int position) {
    return models[plan][carAt[position]];
  }

  int[][] orders() {
    int[][] orders = new int[models.length][cars];
    for (int plan = 0; plan < orders.length; plan++) {
      for (int position = 0; position < cars; position++) {
        orders[plan][position] = model(plan, position);
      }
    }
    return orders;
  }

  /**
   * Makes a move in every plan unless it adds more than {@code allowed} to the cost, and says
   * whether it did. {@code first} is below {@code last}.
   */
  boolean tryMove(Move move, int first, int last, long allowed) {
    boolean near = last - first <= reach;
    long before = near ? 0 : oldCost(move, first, last);
    long after = near ? nearDelta(move, first, last) : newCost(move, first, last, before + allowed);
    long delta = after - before;
    if (delta > allowed) {
      return false;
    }
    for (PlanRow row : rows) {
      row.apply(move, first, last);
    }
    move.apply(carAt, 1, first, last);
    move.apply(around, first, last);
    move.apply(across, move == Move.REVERSE ? first + 1 : first, last);
    changed(first, last, delta, near || after > 0);
    return true;
  }

  /** The same for a swap in one plan, of two different positions that hold special cars. */
  boolean trySwap(int plan, int first, int last, long allowed) {
    long delta = 0;
    for (PlanRow row : rows) {
      long fields = (row.car(first) ^ row.car(last)) & row.field(plan);
      if (fields != 0) {
        delta += flip(row, first, fields) + flip(row, last, fields);
        row.flip(first, fields);
        row.flip(last, fields);
      }
    }
    if (delta > allowed) {
      return false;
    }
    for (PlanRow row : rows) {
      long fields = (row.car(first) ^ row.car(last)) & row.field(plan);
      row.flip(first, fields);
      row.flip(last, fields);
    }
    Move.SWAP.apply(models[plan], 1, carAt[first], carAt[last]);
    changed(first, last, delta, true);
    return true;
  }

  private static long flip(PlanRow row, int position, long fields) {
    long before = costAround(row, position);
    row.flip(position, fields);
    return costAround(row, position) - before;
  }

  private static long costAround(PlanRow row, int position) {
    long violations = row.around(position, position - 1, row.car(position), position + 1);
    return row.weigh(violations, Long.MAX_VALUE);
  }

  /** The cost that the car at a position has a share in. */
  long around(int position) {
    if (around[position] == UNKNOWN) {
      long sum = 0;
      for (PlanRow row : rows) {
        sum += costAround(row, position);
      }
      around[position] = sum;
    }
    return around[position];
  }

  private long across(int position) {
    if (across[position] == UNKNOWN) {
      long sum = 0;
      for (PlanRow row : rows) {
        sum += row.weigh(row.across(position, position - 1, -1, position, 1), Long.MAX_VALUE);
      }
      across[position] = sum;
    }
    return across[position];
  }

  /** What the two ends of a far move cost before it. */
  private long oldCost(Move move, int first, int last) {
    return switch (move) {
      case SWAP -> around(first) + around(last);
      case FORWARD -> around(first) + across(last + 1);
      case BACKWARD -> across(first) + around(last);
      case REVERSE -> across(first) + across(last + 1);
    };
  }

  /** What they cost after it, or any value above {@code enough} if that is. */
  private long newCost(Move move, int first, int last, long enough) {
    long sum = 0;
    for (int index = 0; index < rows.length && sum <= enough; index++) {
      PlanRow row = rows[index];
      sum += row.weigh(newAtFirst(row, move, first, last), enough - sum);
      if (sum <= enough) {
        sum += row.weigh(newAtLast(row, move, first, last), enough - sum);
      }
    }
    return sum;
  }

  private static long newAtFirst(PlanRow row, Move move, int first, int last) {
    return switch (move) {
      case SWAP -> row.around(first, first - 1, row.car(last), first + 1);
      case FORWARD -> row.across(first, first - 1, -1, first + 1, 1);
      case BACKWARD -> row.around(first, first - 1, row.car(last), first);
      case REVERSE -> row.across(first, first - 1, -1, last, -1);
    };
  }

  private static long newAtLast(PlanRow row, Move move, int first, int last) {
    return switch (move) {
      case SWAP -> row.around(last, last - 1, row.car(first), last + 1);
      case FORWARD -> row.around(last, last, row.car(first), last + 1);
      case BACKWARD -> row.across(last + 1, last - 1, -1, last + 1, 1);
      case REVERSE -> row.across(last + 1, first, 1, last + 1, 1);
    };
  }

  /** Both ends share windows, so the move is made and taken back. */
  private long nearDelta(Move move, int first, int last) {
    long delta = 0;
    for (PlanRow row : rows) {
      delta -= row.costOf(first, last);
      row.apply(move, first, last);
      delta += row.costOf(first, last);
      row.apply(move.inverse(), first, last);
    }
    return delta;
  }

  /** A move whose ends cost nothing makes no violation, so a place that had none still has none. */
  private void changed(int first, int last, long delta, boolean mayViolate) {
    cost += delta;
    forgetNear(first, mayViolate);
    forgetNear(last, mayViolate);
  }

  private void forgetNear(int position, boolean mayViolate) {
    for (int at = Math.max(0, position - reach); at <= Math.min(cars, position + reach + 1); at++) {
      across[at] = mayViolate || across[at] != 0 ? UNKNOWN : 0;
      around[at] = mayViolate || around[at] != 0 ? UNKNOWN : 0;
    }
    across[position] = UNKNOWN;
    across[position + 1] = UNKNOWN;
  }
}
