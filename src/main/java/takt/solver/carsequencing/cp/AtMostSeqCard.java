package takt.solver.carsequencing.cp;

import java.util.Arrays;
import java.util.List;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.GoalFragment.Window;
import takt.solver.carsequencing.data.Windows;
import takt.spec.carsequencing.Counting;

/**
 * At least {@code fewest} places have an option, and its windows count for at most {@code
 * violations}. With no violation allowed, this is the constraint of Siala, Hebrard and Huguet, "An
 * optimal arc consistency algorithm for a particular case of sequence constraint" (2014).
 *
 * <p>Giving the option to each open place that can take it for free, from left to right, gives the
 * most such places in every prefix; from right to left, in every suffix. Each further car that is
 * needed costs a violation. If there is just enough room, the two passes show which places must and
 * which cannot have the option. A call takes time linear in the span of the open places.
 */
final class AtMostSeqCard extends Propagator<IntVar> {
  private static final int UNLIMITED = Integer.MAX_VALUE / 2;

  private final int places;
  private final Window[] windows;
  private final Counting counting;
  private final int fewest;
  private final IntVar violations;

  // The places before firstOpen and the windows before firstWindow are decided and added up.
  private final IStateInt firstOpen;
  private final IStateInt firstWindow;
  private final IStateInt settledCars;
  private final IStateInt settledViolations;

  // What one call works with. An array named "before" or "from" has an entry per gap of places.
  private final boolean[] open;
  private final int[] carsBefore;
  private final int[] slack;
  private final int[] fullChange;
  private final int[] mostBefore;
  private final int[] mostFrom;
  private final int[] queue;
  private final int[] limit;

  /** The windows come in the order of their starts. */
  AtMostSeqCard(
      IntVar[] flags, List<Window> windows, Counting counting, int fewest, IntVar violations) {
    super(ArrayUtils.concat(flags, violations), PropagatorPriority.QUADRATIC, false);
    places = flags.length;
    this.windows = windows.toArray(Window[]::new);
    this.counting = counting;
    this.fewest = fewest;
    this.violations = violations;
    firstOpen = model.getEnvironment().makeInt(0);
    firstWindow = model.getEnvironment().makeInt(0);
    settledCars = model.getEnvironment().makeInt(0);
    settledViolations = model.getEnvironment().makeInt(0);
    open = new boolean[places];
    carsBefore = new int[places + 1];
    slack = new int[windows.size()];
    fullChange = new int[places + 1];
    mostBefore = new int[places + 1];
    mostFrom = new int[places + 1];
    queue = new int[windows.size()];
    limit = new int[windows.size()];
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    boolean again = true;
    while (again) {
      settle();
      int missing = fewest - settledCars.get() - readPlaces();
      int counted = settledViolations.get() + readWindows();
      violations.updateLowerBound(counted, this);
      int allowed = violations.getUB() - counted;
      keepOutOfFullWindows(allowed);
      again = missing > 0 && fit(missing, counted, allowed);
    }
  }

  @Override
  public ESat isEntailed() {
    if (!isCompletelyInstantiated()) {
      return ESat.UNDEFINED;
    }
    int counted = Arrays.stream(windows).mapToInt(this::amount).sum();
    return ESat.eval(cars(0, places) >= fewest && counted <= violations.getValue());
  }

  /** Moves past the places and windows that are decided. */
  private void settle() {
    while (firstOpen.get() < places && vars[firstOpen.get()].isInstantiated()) {
      settledCars.add(vars[firstOpen.get()].getValue());
      firstOpen.add(1);
    }
    while (firstWindow.get() < windows.length
        && windows[firstWindow.get()].to() <= firstOpen.get()) {
      settledViolations.add(amount(windows[firstWindow.get()]));
      firstWindow.add(1);
    }
  }

  /** Returns the cars with the option that are not yet added up. */
  private int readPlaces() {
    int first = firstOpen.get();
    int start =
        firstWindow.get() < windows.length
            ? Math.min(first, windows[firstWindow.get()].from())
            : first;
    carsBefore[start] = 0;
    for (int place = start; place < places; place++) {
      int least = vars[place].getLB();
      open[place] = least != vars[place].getUB();
      carsBefore[place + 1] = carsBefore[place] + least;
    }
    Arrays.fill(fullChange, first, places + 1, 0);
    return carsBefore[places] - carsBefore[first];
  }

  /** Finds how many cars each window takes for free, and returns what the windows count so far. */
  private int readWindows() {
    int first = firstOpen.get();
    boolean perWindow = Windows.perWindow(counting);
    int counted = 0;
    for (int each = firstWindow.get(); each < windows.length; each++) {
      Window window = windows[each];
      int room = window.room() - (carsBefore[window.to()] - carsBefore[window.from()]);
      boolean led = isLed(window);
      counted += room < 0 ? Windows.amount(counting, 0, room, led) : 0;
      slack[each] = !led || (perWindow && room < 0) ? UNLIMITED : Math.max(0, room);
      if (slack[each] == 0) {
        fullChange[Math.max(first, window.from())]++;
        fullChange[window.to()]--;
      }
    }
    return counted;
  }

  /** One more car costs a violation in each full window. */
  private void keepOutOfFullWindows(int allowed) throws ContradictionException {
    int full = 0;
    for (int place = firstOpen.get(); place < places; place++) {
      full += fullChange[place];
      if (open[place] && full > allowed) {
        vars[place].instantiateTo(0, this);
        open[place] = false;
      }
    }
  }

  /** Makes room for the cars that are missing; true if that has fixed a place. */
  private boolean fit(int missing, int counted, int allowed) throws ContradictionException {
    int beyond = missing - fillFromLeft();
    if (beyond > 0) {
      if (missing > openPlaces()) {
        fails();
      }
      violations.updateLowerBound(counted + (Windows.perWindow(counting) ? 1 : beyond), this);
    }
    if (beyond < 0 || allowed > 0) {
      return false;
    }
    fillFromRight();
    boolean fixed = false;
    for (int place = firstOpen.get(); place < places; place++) {
      if (open[place] && mostBefore[place] + mostFrom[place + 1] < missing) {
        fixed |= vars[place].instantiateTo(1, this);
      } else if (open[place] && mostBefore[place + 1] + mostFrom[place] <= missing) {
        // A car at this place would count on both sides.
        fixed |= vars[place].instantiateTo(0, this);
      }
    }
    return fixed;
  }

  /** The queue holds the windows over a place whose limits rise, so its head is the tightest. */
  private int fillFromLeft() {
    int first = firstOpen.get();
    int next = firstWindow.get();
    int head = 0;
    int tail = 0;
    mostBefore[first] = 0;
    for (int place = first; place < places; place++) {
      int cars = mostBefore[place];
      for (; next < windows.length && windows[next].from() <= place; next++) {
        tail = enqueue(head, tail, windows[next].to(), cars + slack[next]);
      }
      while (head < tail && queue[head] <= place) {
        head++;
      }
      mostBefore[place + 1] = cars + (open[place] && (head == tail || cars < limit[head]) ? 1 : 0);
    }
    return mostBefore[places];
  }

  private void fillFromRight() {
    int next = windows.length - 1;
    int head = 0;
    int tail = 0;
    mostFrom[places] = 0;
    for (int place = places - 1; place >= firstOpen.get(); place--) {
      int cars = mostFrom[place + 1];
      for (; next >= 0 && windows[next].to() > place; next--) {
        tail = enqueue(head, tail, windows[next].from(), cars + slack[next]);
      }
      while (head < tail && queue[head] > place) {
        head++;
      }
      mostFrom[place] = cars + (open[place] && (head == tail || cars < limit[head]) ? 1 : 0);
    }
  }

  /** Adds a window with its far end, in place of those that end no later and allow no less. */
  private int enqueue(int head, int tail, int end, int most) {
    int last = tail;
    while (last > head && limit[last - 1] >= most) {
      last--;
    }
    queue[last] = end;
    limit[last] = most;
    return last + 1;
  }

  private int openPlaces() {
    int count = 0;
    for (int place = firstOpen.get(); place < places; place++) {
      count += open[place] ? 1 : 0;
    }
    return count;
  }

  private int amount(Window window) {
    return Windows.amount(counting, cars(window.from(), window.to()), window.room(), isLed(window));
  }

  private boolean isLed(Window window) {
    return window.leader() == GoalFragment.NO_LEADER || vars[window.leader()].getLB() == 1;
  }

  private int cars(int from, int to) {
    int cars = 0;
    for (int place = from; place < to; place++) {
      cars += vars[place].getLB();
    }
    return cars;
  }
}
