package takt.solver.balancing.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import takt.core.SearchStatus;
import takt.search.Bits;
import takt.search.StateTable;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.LoadCondition;
import takt.solver.balancing.data.SetupTables;
import takt.solver.balancing.data.StationScheduler;
import takt.spec.balancing.LineKind;

/**
 * Tests whether a load can be scheduled. It first inserts the last task into the order of the
 * others. Only if that fails does it search, and it remembers the outcome for that set of tasks,
 * which recurs in many partial lines and at many values. One per thread.
 */
final class Schedules {
  private static final int BYTES_PER_SET = 200;
  private static final int NODES_FOR_LISTING = 100;

  /** What the searches of one set of tasks have shown. */
  private static final class Known {
    /** The cheapest order that was found; empty if none was. */
    int[] order = new int[0];

    long cost = Long.MAX_VALUE;

    /** No order costs this little. */
    long refuted = -1;

    // The last search that gave up: what it allowed, and its nodes.
    long openAt = -1;
    long openNodes;
  }

  private final StationScheduler scheduler;
  private final StateTable numbers;
  private final List<Known> known = new ArrayList<>();
  private final long mostKnown;
  private final long[] set;
  private long nodes;
  private long steps;

  Schedules(GeneralData data, long memory) {
    scheduler = StationScheduler.of(data);
    set = new long[Bits.words(data.tasks().count())];
    numbers = new StateTable(set.length, memory);
    mostKnown = memory / (BYTES_PER_SET + 4L * Long.BYTES * set.length);
  }

  /** Sets the nodes after which a search gives up. */
  void limitNodes(long most) {
    nodes = most;
  }

  /** The test for a station that may have this need, where the tasks take these times. */
  LoadTest test(long need, int[] time) {
    return new LoadTest() {
      /** By length of the load; each keeps precedence, whether it fits or not. */
      private final List<int[]> orders = new ArrayList<>(List.of(new int[0]));

      private final long[] allowed = new long[time.length + 1];

      @Override
      public SearchStatus extend(int[] load, int size) {
        if (orders.size() == size) {
          orders.add(new int[size]);
        }
        int task = StationScheduler.taskOf(load[size - 1]);
        allowed[size] =
            (size == 1 ? need : allowed[size - 1]) - (scheduler.addsToTimes() ? time[task] : 0);
        return scheduler.insert(orders.get(size - 1), size - 1, task, orders.get(size))
                <= allowed[size]
            ? SearchStatus.SOLVED
            : reorder(orders.get(size), allowed[size]);
      }

      @Override
      public boolean isMonotone() {
        return scheduler.isMonotone();
      }

      @Override
      public int[] order(int[] load, int size) {
        return orders.get(size).clone();
      }

      @Override
      public long takeSteps() {
        long spent = steps + scheduler.takeSteps();
        steps = 0;
        return spent;
      }
    };
  }

  /**
   * What the LP over loads may ask of each load beside its sizes: that no short search shows it to
   * be too long with the least times. That needs the triangle inequality, since loads are listed
   * task by task.
   */
  static LoadCondition condition(GeneralData data, long value, long memory) {
    if (data.kind() != LineKind.SETUP || !SetupTables.of(data.instance()).isTriangular()) {
      return LoadCondition.NONE;
    }
    Schedules schedules = new Schedules(data, memory);
    schedules.limitNodes(NODES_FOR_LISTING);
    LoadTest test = schedules.test(data.need(value), data.tasks().times());
    int[] entries = new int[data.tasks().count()];
    return (task, load, size) -> {
      entries[size] = StationScheduler.entry(task, 0);
      return test.extend(entries, size + 1) != SearchStatus.INFEASIBLE;
    };
  }

  private SearchStatus reorder(int[] order, long allowed) {
    if (allowed < 0 || (order.length == 1 && scheduler.addsToTimes())) {
      return SearchStatus.INFEASIBLE;
    }
    Known facts = factsOf(order);
    if (facts.cost <= allowed) {
      System.arraycopy(facts.order, 0, order, 0, order.length);
      return SearchStatus.SOLVED;
    }
    if (allowed <= facts.refuted) {
      return SearchStatus.INFEASIBLE;
    }
    if (allowed == facts.openAt && nodes <= facts.openNodes) {
      return SearchStatus.UNKNOWN;
    }
    SearchStatus status = scheduler.search(order, order.length, 0, allowed, nodes);
    switch (status) {
      case SOLVED -> {
        facts.order = order.clone();
        facts.cost = scheduler.cost(order, order.length);
      }
      case INFEASIBLE -> facts.refuted = allowed;
      case UNKNOWN -> {
        facts.openAt = allowed;
        facts.openNodes = nodes;
      }
    }
    return status;
  }

  private Known factsOf(int[] order) {
    Arrays.fill(set, 0);
    for (int entry : order) {
      Bits.set(set, StationScheduler.taskOf(entry));
    }
    steps += 10;
    int number = (int) numbers.get(set);
    if (number > 0) {
      return known.get(number - 1);
    }
    if (known.size() >= mostKnown) {
      known.clear();
      numbers.clear();
    }
    Known facts = new Known();
    known.add(facts);
    numbers.put(set, known.size());
    return facts;
  }
}
