package takt.solver.carsequencing.local;

import takt.solver.carsequencing.data.Windows;
import takt.solver.sequence.local.Move;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/**
 * Which positions hold one option, in several plans of {@code robust-csp} at once. A position is a
 * word with a field of bits for each plan, so one addition counts a car in all of them. Violations
 * are returned in the same fields.
 */
final class PlanRow {
  final RatioRule rule;
  final int firstPlan;

  /** What a violation costs in each of its plans. */
  final long[] weights;

  private final int window;
  private final int firstStart;
  private final int lastStart;
  private final boolean leading;
  private final boolean perWindow;
  private final int fieldBits;
  private final long fieldMask;
  private final long highest;

  /** Added to a count, it sets the highest bit of each field that is over the rule's max. */
  private final long bias;

  /** By bit, the field that holds it. */
  private final byte[] fieldOf = new byte[Long.SIZE];

  /** By position, after one window of empty ones. */
  private final long[] cars;

  /** For as many plans from {@code firstPlan} on as fit a word. The max is below the window. */
  PlanRow(RatioRule rule, Counting counting, int length, int firstPlan, int plans) {
    this.rule = rule;
    this.firstPlan = firstPlan;
    window = rule.window();
    firstStart = Windows.firstStart(counting, window);
    lastStart = Windows.lastStart(counting, window, length);
    leading = counting == Counting.LEADING_EXCESS;
    perWindow = Windows.perWindow(counting);
    // A field holds a count beside its highest bit, or the excess of all windows around a car.
    long most = Math.max(2L * window, (long) window * (window - rule.max()));
    fieldBits = Long.SIZE - Long.numberOfLeadingZeros(most);
    fieldMask = (1L << fieldBits) - 1;
    weights = new long[Math.min(plans - firstPlan, Long.SIZE / fieldBits)];
    long ones = 0;
    for (int bit = 0; bit < weights.length * fieldBits; bit++) {
      fieldOf[bit] = (byte) (bit / fieldBits);
      ones |= 1L << (fieldOf[bit] * fieldBits);
    }
    highest = ones << (fieldBits - 1);
    bias = highest - ones * (rule.max() + 1);
    cars = new long[length + 2 * window];
  }

  /** A car that has the option in this plan alone; 0 if the plan is in another row. */
  long field(int plan) {
    int field = plan - firstPlan;
    return field >= 0 && field < weights.length ? 1L << (field * fieldBits) : 0;
  }

  long car(int position) {
    return cars[position + window];
  }

  void flip(int position, long fields) {
    cars[position + window] ^= fields;
  }

  void apply(Move move, int first, int last) {
    move.apply(cars, first + window, last + window);
  }

  /** The cost of some violations, or any value above {@code enough} if it is. */
  long weigh(long violations, long enough) {
    long cost = 0;
    for (long left = violations; left != 0 && cost <= enough; ) {
      int field = fieldOf[Long.numberOfTrailingZeros(left)];
      cost += weights[field] * (left >>> (field * fieldBits) & fieldMask);
      left &= ~(fieldMask << (field * fieldBits));
    }
    return cost;
  }

  /** The cost of the windows that hold any position of a range. */
  long costOf(int first, int last) {
    int from = Math.max(first + 1 - window, firstStart) + window;
    int to = Math.min(last, lastStart) + window;
    long count = bias;
    for (int at = from; at < from + window - 1; at++) {
      count += cars[at];
    }
    long cost = 0;
    for (int start = from; start <= to; start++) {
      count += cars[start + window - 1];
      if ((count & highest) != 0) {
        cost += weigh(violations(count, cars[start]), Long.MAX_VALUE);
      }
      count -= cars[start];
    }
    return cost;
  }

  /** The violations of the whole sequence in each of its plans. */
  long[] violationsByPlan() {
    long[] byPlan = new long[weights.length];
    long count = bias;
    for (int at = firstStart + window; at < firstStart + 2 * window - 1; at++) {
      count += cars[at];
    }
    for (int start = firstStart + window; start <= lastStart + window; start++) {
      count += cars[start + window - 1];
      long left = violations(count, cars[start]);
      for (int field = 0; left != 0; field++, left >>>= fieldBits) {
        byPlan[field] += left & fieldMask;
      }
      count -= cars[start];
    }
    return byPlan;
  }

  /**
   * The violations across the cut before a position, if the cars on its left were those from {@code
   * left} on in steps of {@code leftStep}, and likewise on its right.
   */
  long across(int position, int left, int leftStep, int right, int rightStep) {
    long onRight = 0;
    int end = right + window;
    for (int taken = 1; taken < window; taken++, end += rightStep) {
      onRight += cars[end];
    }
    long onLeft = bias;
    long violations = 0;
    for (int taken = 1, at = left + window; taken < window; taken++, at += leftStep) {
      onLeft += cars[at];
      violations += crossing(position - taken, onLeft, onRight, cars[at]);
      end -= rightStep;
      onRight -= cars[end];
    }
    return violations;
  }

  /**
   * The violations around a position if it held this car, after the cars up to {@code left} and
   * before those from {@code right} on.
   */
  long around(int position, int left, long car, int right) {
    long onRight = car;
    int end = right + window;
    for (int taken = 1; taken < window; taken++) {
      onRight += cars[end++];
    }
    long onLeft = bias;
    long violations = crossing(position, onLeft, onRight, car);
    for (int taken = 1, at = left + window; taken < window; taken++, at--) {
      onLeft += cars[at];
      onRight -= cars[--end];
      violations += crossing(position - taken, onLeft, onRight, cars[at]);
    }
    return violations;
  }

  /**
   * The violations of a window over a cut. Under {@code leading-excess} it leaves out the pairs
   * that are wholly on the left, so that the rest is the same when mirrored; see {@link
   * WindowTables}.
   */
  private long crossing(int start, long onLeft, long onRight, long leader) {
    if (start < firstStart || start > lastStart) {
      return 0;
    }
    return violations(onLeft + onRight, leader) - (leading ? violations(onLeft, leader) : 0);
  }

  /** The violations of a window, whose count includes the bias. */
  private long violations(long count, long leader) {
    long over = (count & highest) >>> (fieldBits - 1);
    over = leading ? over & leader : over;
    return perWindow ? over : over + (count & ((over << (fieldBits - 1)) - over));
  }
}
