package takt.solver.balancing.exact;

import java.util.List;
import takt.search.Bits;
import takt.solver.balancing.bound.Completion;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.GeneralData;

/**
 * The crews that can take the next station of a general line at one value, what each must do for
 * the later stations to hold the rest, and the bound on a state. One per thread and search.
 */
abstract sealed class Staffing implements Completion permits OperatorStaffing, WorkerStaffing {
  /**
   * What the load of a crew must do, and how the loads are ranked. It is filled anew for each crew.
   */
  static final class Demand {
    /** The least that the sizes must add up to. */
    long leastSize;

    /** By task; the heavier a load is, the better. */
    long[] weight = new long[0];

    /**
     * About what a unit of size weighs. Any rate gives a valid estimate, and a fitting one a tight
     * one.
     */
    long rate;

    /** Whether each weight is the size. */
    boolean bySize;

    long leastWeight;

    /** A load's rank is what it weighs less than this, also among the loads of other crews. */
    long ideal;

    /** The tasks that no later station can take. */
    final long[] due;

    Demand(int tasks) {
      due = new long[Bits.words(tasks)];
    }
  }

  final GeneralData data;
  final OpenItems items;
  final Probe probe;
  final long value;

  /** The open tasks of the state that was looked at last. */
  final long[] open;

  Staffing(GeneralQuestion question, OpenItems items) {
    data = question.data();
    this.items = items;
    probe = question.probe();
    value = question.value();
    open = new long[Bits.words(data.tasks().count())];
  }

  abstract List<Crew> crews();

  /** Looks at a state that has so many stations left; false if it cannot be completed. */
  abstract boolean survey(long[] state, int left);

  /**
   * Adds to the demand on a crew in the state that was surveyed; false if it cannot take the
   * station.
   */
  abstract boolean demand(Crew crew, long[] state, int left, Demand demand);

  /** How a beam in some style ranks the states. */
  abstract BeamGuide guide(BeamStyle style);

  @Override
  public final int items() {
    return items.count();
  }

  @Override
  public final long[] start() {
    return items.start(data.operators(value));
  }
}
