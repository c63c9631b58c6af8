package takt.search;

import java.util.function.LongPredicate;
import takt.core.Axis;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Snapshot;
import takt.core.Stop;
import takt.spec.Score;

/**
 * Objective probing: minimises by asking "is there a solution with at most this value?" for values
 * between the bound and the best solution of a run. A proof that there is none lifts the bound
 * above that value, since a solution for a smaller value would be one for this value too. Values
 * are the steps of an {@link Axis}.
 */
public final class ObjectiveProbing {
  /** One way to answer the question. It offers any solution that it finds to the run. */
  @FunctionalInterface
  public interface Trial {
    /** {@code stop} also fires when another thread has settled this value. */
    SearchStatus ask(long value, Stop stop);
  }

  private final Run<?, ?> run;
  private final Axis axis;
  private final long floor;
  private final long ceiling;

  /**
   * No solution is below {@code floor}, and if there is any, there is one of at most {@code
   * ceiling}.
   */
  public ObjectiveProbing(Run<?, ?> run, Axis axis, long floor, long ceiling) {
    this.run = run;
    this.axis = axis;
    this.floor = floor;
    this.ceiling = ceiling;
  }

  /** The lowest value that is still open. */
  public long low() {
    Score bound = run.incumbent().snapshot().bound();
    return bound == null ? floor : Math.max(floor, axis.step(bound.value()));
  }

  /** The highest value that would be an improvement. */
  public long high() {
    Snapshot.Found<?> best = run.incumbent().snapshot().best();
    return best == null ? ceiling : Math.min(ceiling, axis.step(best.score().value()) - 1);
  }

  /** Whether any value is left to ask about; offers the bound that closes the run if none is. */
  public boolean open() {
    long low = low();
    if (low > high()) {
      refuteBelow(low);
      return false;
    }
    return !run.requested();
  }

  public SearchStatus ask(long value, Trial trial) {
    SearchStatus answer =
        trial.ask(value, () -> run.requested() || value > high() || value < low());
    if (answer == SearchStatus.INFEASIBLE) {
      refuteBelow(value + 1);
    }
    return answer;
  }

  /** Bisects, and moves up from a value whether it was refuted or merely not reached. */
  public void bisect(Trial trial) {
    bisectFrom(low(), trial);
  }

  /** Steps up from the bound in doubling strides until a solution is found, then bisects. */
  public void ascend(Trial trial) {
    long from = low();
    for (long stride = 1; open() && from <= high(); stride *= 2) {
      long value = Math.min(high(), from + stride - 1);
      if (ask(value, trial) == SearchStatus.SOLVED) {
        break;
      }
      from = value + 1;
    }
    bisectFrom(from, trial);
  }

  /** Improves on the best solution in strides that double on success, until one step fails. */
  public void descend(Trial trial) {
    Stride stride = new Stride();
    while (open()) {
      long high = high();
      long value = Math.max(low(), high - stride.length() + 1);
      if (ask(value, trial) == SearchStatus.SOLVED) {
        stride.lengthen(high - value + 1 + stride.length());
      } else if (value < high) {
        stride.shorten(high - value + 1);
      } else if (high == high()) {
        return;
      }
    }
  }

  /** Lifts the bound in strides that double, until a value below {@link #high} is not refuted. */
  public void climb(Trial trial) {
    Stride stride = new Stride();
    while (open() && low() < high()) {
      long low = low();
      long value = Math.min(high() - 1, low + stride.length() - 1);
      if (ask(value, trial) == SearchStatus.INFEASIBLE) {
        stride.lengthen(2 * (value - low + 1));
      } else if (value > low) {
        stride.shorten(value - low + 1);
      } else if (low == low()) {
        return;
      }
    }
  }

  /**
   * Lifts the bound as {@link #climb} does, and then asks about {@link #high} too if the bound has
   * reached it.
   */
  public void climbAll(Trial trial) {
    climb(trial);
    if (open() && low() == high()) {
      ask(high(), trial);
    }
  }

  /**
   * The value just above the highest one that bisection finds refuted; {@code floor} if none is.
   * The test need not be monotone: any one refutation holds for all smaller values.
   */
  public static long firstUnrefuted(long floor, long ceiling, LongPredicate refuted, Stop stop) {
    long low = floor;
    long high = ceiling;
    long stride = 1;
    while (low < high && !stop.requested()) {
      long value = Math.min(low + stride - 1, (low + high) / 2);
      if (refuted.test(value)) {
        low = value + 1;
        stride = Math.min(2 * stride, ceiling);
      } else {
        high = value;
      }
    }
    return low;
  }

  private void refuteBelow(long value) {
    if (value > ceiling) {
      run.incumbent().proveInfeasible("a complete search finds no solution.", run.by());
    } else {
      run.offerBound(axis.score(value));
    }
  }

  private void bisectFrom(long start, Trial trial) {
    long from = start;
    while (open() && from <= high()) {
      long value = (Math.max(from, low()) + high()) / 2;
      if (ask(value, trial) != SearchStatus.SOLVED) {
        from = value + 1;
      }
    }
  }
}
