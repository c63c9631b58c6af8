package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.Optional;

/**
 * The cycle time as a station's limit, with a condition that rules out few of the loads that keep
 * it.
 */
public record TimeLimit(int[] time, int cycle, LoadCondition condition, Optional<Rounding> rounding)
    implements StationLimit {
  public TimeLimit(int[] time, int cycle, LoadCondition condition) {
    this(time, cycle, condition, Optional.empty());
  }

  public TimeLimit(int[] time, int cycle) {
    this(time, cycle, LoadCondition.NONE);
  }

  /** The target's time and a condition. */
  public static TimeLimit of(Target target, LoadCondition condition) {
    return new TimeLimit(target.time(), target.cycle(), condition);
  }

  @Override
  public boolean admits(int task, int[] load, int size) {
    return condition.admits(task, load, size);
  }

  @Override
  public boolean admitsAlways(int task) {
    return condition.admitsAlways(task);
  }

  @Override
  public boolean canReplace(int task, int other) {
    return condition.canReplace(task, other);
  }

  @Override
  public void accept(Visitor visitor) {
    if (!timeOnly()) {
      throw new IllegalStateException("a model cannot state an arbitrary condition on loads");
    }
  }

  /** A task that breaks the condition counts as a whole cycle. */
  @Override
  public double overload(int station, int[] load, int size) {
    long work = 0;
    long refused = 0;
    for (int place = 0; place < size; place++) {
      work += time[load[place]];
      refused += condition.admits(load[place], load, place) ? 0 : 1;
    }
    return (double) (Math.max(0, work - cycle) + refused * cycle);
  }

  @Override
  public double[] taskShares() {
    return new Weighting(time, cycle).shares();
  }

  @Override
  public double[] taskLengths() {
    return Arrays.stream(time).asDoubleStream().toArray();
  }

  @Override
  public boolean timeOnly() {
    return condition == LoadCondition.NONE;
  }

  @Override
  public boolean measuredByTime() {
    return true;
  }

  @Override
  public StationLimit withTimes(int[] lifted) {
    return new TimeLimit(lifted, cycle, condition, rounding);
  }

  @Override
  public OpenStation openStation() {
    return new OpenStation() {
      private final int[] load = new int[time.length];
      private int size;
      private int room = cycle;

      @Override
      public void open(int station) {
        size = 0;
        room = cycle;
      }

      @Override
      public boolean fits(int task) {
        return time[task] <= room && condition.admits(task, load, size);
      }

      @Override
      public void add(int task) {
        load[size++] = task;
        room -= time[task];
      }

      @Override
      public void remove(int task) {
        size--;
        room += time[task];
      }

      @Override
      public int room() {
        return room;
      }
    };
  }
}
