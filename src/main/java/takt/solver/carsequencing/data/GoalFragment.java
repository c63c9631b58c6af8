package takt.solver.carsequencing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/**
 * The part of a sequence that a model decides: its places, which are the free positions in rising
 * order, the cars that may fill them, and the windows whose cost they can change.
 */
public final class GoalFragment {
  /** The window needs no particular first car, or that car is fixed and has the option. */
  public static final int NO_LEADER = -1;

  /**
   * A window that holds the places from {@code from} up to but not including {@code to}.
   *
   * @param room the cars with the option that those places can take for free; may be negative
   * @param leader the place that must have the option for the window to count
   */
  public record Window(int option, int start, int from, int to, int room, int leader) {
    /** The most cars too many that it can hold. */
    public int worst() {
      return to - from - room;
    }

    /** The same window with room for more cars. */
    public Window widened(int cars) {
      return new Window(option, start, from, to, room + cars, leader);
    }
  }

  private static final long MAX_CELLS = 1_000_000;

  private final Goal goal;
  private final int[] types;
  private final int[] positions;
  private final int[] supply;
  private final List<Window> windows = new ArrayList<>();

  /** Frees some positions of a sequence of the goal's length; the pool is free too. */
  public GoalFragment(Goal goal, int[] types, int[] freed) {
    this.goal = goal;
    this.types = types;
    positions = Arrays.stream(freed).distinct().sorted().toArray();
    supply = goal.carTypes().demands();
    int[] placesBefore = new int[goal.length() + 1];
    for (int position = 0; position < goal.length(); position++) {
      boolean free = Arrays.binarySearch(positions, position) >= 0;
      placesBefore[position + 1] = placesBefore[position] + (free ? 1 : 0);
      if (!free) {
        supply[types[position]]--;
      }
    }
    for (int option = 0; option < goal.carTypes().rules().size(); option++) {
      addWindows(option, placesBefore);
    }
  }

  /** Every position is free. */
  public static GoalFragment whole(Goal goal) {
    return new GoalFragment(
        goal, new int[goal.length()], IntStream.range(0, goal.length()).toArray());
  }

  /** Why a model of the whole goal is too large to build, if it is. */
  public static Optional<String> tooLarge(Goal goal) {
    long cells =
        (long) goal.length() * goal.carTypes().count()
            + goal.carTypes().rules().stream()
                .mapToLong(
                    rule ->
                        ((long) goal.length() + rule.window())
                            * Math.min(goal.length(), rule.window())
                            / 8)
                .sum();
    return cells <= MAX_CELLS
        ? Optional.empty()
        : Optional.of(
            "%d cars of %d types under these windows make too large a model"
                .formatted(goal.length(), goal.carTypes().count()));
  }

  /** Declines a run whose hardest open goal is too large to model. */
  public static void requireBuildable(Run<?, ?> run, Goal hardest) {
    tooLarge(hardest)
        .ifPresent(
            reason -> {
              throw run.decline(reason, "lns or auto");
            });
  }

  public Goal goal() {
    return goal;
  }

  public CarTypes carTypes() {
    return goal.carTypes();
  }

  public int places() {
    return positions.length;
  }

  /** Whether a place is frozen as this type. */
  public boolean requires(int place, int type) {
    return positions[place] < carTypes().frozenCount()
        && carTypes().frozenType(positions[place]) == type;
  }

  public int supply(int type) {
    return supply[type];
  }

  /** Whether the places take every car that is free. */
  public boolean usesAll() {
    return goal.length() == goal.carTypes().cars();
  }

  public int supplyWith(int option) {
    return IntStream.range(0, supply.length)
        .filter(type -> carTypes().has(type, option))
        .map(this::supply)
        .sum();
  }

  /** The fewest places that must get the option, since the other cars run out. */
  public int fewestWith(int option) {
    return Math.max(0, places() - (Arrays.stream(supply).sum() - supplyWith(option)));
  }

  public List<Window> windows() {
    return Collections.unmodifiableList(windows);
  }

  /** The windows of one option, in the order of their starts. */
  public List<Window> windows(int option) {
    return windows.stream().filter(window -> window.option() == option).toList();
  }

  /** The windows that a sequence without violations must keep; those over the ends follow. */
  public List<Window> limitingWindows() {
    return windows.stream()
        .filter(
            window ->
                goal.counting() == Counting.EXCESS_START
                    || (window.start() >= 0
                        && window.start() <= Math.max(0, goal.length() - rule(window).window())))
        .toList();
  }

  public RatioRule rule(Window window) {
    return carTypes().rules().get(window.option());
  }

  /** The weighted cost of the fragment's windows in the sequence that it was cut from. */
  public long currentCost() {
    long cost = 0;
    for (Window window : windows) {
      int cars =
          (int)
              IntStream.range(window.from(), window.to())
                  .filter(place -> has(positions[place], window.option()))
                  .count();
      boolean led =
          window.leader() == NO_LEADER || has(positions[window.leader()], window.option());
      cost +=
          (long) rule(window).weight() * Windows.amount(goal.counting(), cars, window.room(), led);
    }
    return cost;
  }

  /** No filling of the places gives the fragment's windows a higher weighted cost. */
  public long worstCost() {
    return windows.stream()
        .mapToLong(
            window ->
                (long) rule(window).weight()
                    * Windows.amount(goal.counting(), window.worst(), 0, true))
        .sum();
  }

  /** The whole sequence with a type for each place. */
  public int[] filled(int[] typeOfPlace) {
    int[] filled = types.clone();
    for (int place = 0; place < positions.length; place++) {
      filled[positions[place]] = typeOfPlace[place];
    }
    return filled;
  }

  private boolean has(int position, int option) {
    return carTypes().has(types[position], option);
  }

  private void addWindows(int option, int[] placesBefore) {
    RatioRule rule = carTypes().rules().get(option);
    Counting counting = goal.counting();
    int[] fixedBefore = new int[placesBefore.length];
    for (int position = 0; position < goal.length(); position++) {
      boolean fixed = placesBefore[position + 1] == placesBefore[position];
      fixedBefore[position + 1] = fixedBefore[position] + (fixed && has(position, option) ? 1 : 0);
    }
    boolean needsLeader = counting == Counting.LEADING_EXCESS;
    for (int start = needsLeader ? 0 : Windows.firstStart(counting, rule.window());
        start <= Windows.lastStart(counting, rule.window(), goal.length());
        start++) {
      int first = Math.max(0, start);
      int end = Math.min(goal.length(), start + rule.window());
      boolean leaderFree = needsLeader && placesBefore[first + 1] > placesBefore[first];
      Window window =
          new Window(
              option,
              start,
              placesBefore[first],
              placesBefore[end],
              rule.max() - (fixedBefore[end] - fixedBefore[first]),
              leaderFree ? placesBefore[first] : NO_LEADER);
      boolean constant =
          window.from() == window.to()
              || window.worst() <= 0
              || (Windows.perWindow(counting) && window.room() < 0)
              || (needsLeader && !leaderFree && !has(first, option));
      if (!constant) {
        windows.add(window);
      }
    }
  }
}
