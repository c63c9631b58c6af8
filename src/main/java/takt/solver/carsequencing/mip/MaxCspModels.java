package takt.solver.carsequencing.mip;

import java.util.Arrays;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.data.StepRange;
import takt.spec.Sense;
import takt.spec.carsequencing.MaxCspInstance;

/** The linear models of {@code max-csp}. Each has a place for as many cars as the bound allows. */
public final class MaxCspModels {
  /** The order in which {@code f2} branches on the first empty position. */
  public enum Branching {
    ALIKE,
    RISING,
    FALLING,
    BISECTING
  }

  private MaxCspModels() {}

  /** The paper's F1: cars fill a prefix of the places. */
  public static LinearSequence f1(MaxCspInstance instance, StepRange range) {
    LinearSequence sequence = places(instance, range).forbidViolations();
    Sum length = new Sum();
    for (int place = 0; place < sequence.fragment().places(); place++) {
      Sum occupied = sequence.occupied(place);
      sequence.model().atMost(occupied, 1);
      if (place > 0) {
        sequence.model().atMost(sequence.occupied(place).plus(-1, sequence.occupied(place - 1)), 0);
      }
      length.plus(1, occupied);
    }
    sequence.model().optimise(Sense.MAX, length);
    return sequence;
  }

  /**
   * F1 with a binary per option and place and one for each place in use. The places that the best
   * sequence fills must be in use, and a window has room only if its first place is.
   */
  public static LinearSequence strengthened(MaxCspInstance instance, StepRange range) {
    LinearSequence sequence = places(instance, range).nameOptions();
    LinearModel model = sequence.model();
    int[] inUse = new int[sequence.fragment().places()];
    Sum length = new Sum();
    long shortest = Goals.of(instance).score(range.last());
    for (int place = 0; place < inUse.length; place++) {
      inUse[place] =
          model.define(
              "used_" + (place + 1), place < shortest ? 1 : 0, 1, sequence.occupied(place));
      if (place > 0) {
        model.atMost(Sum.of(inUse[place]).plus(-1, inUse[place - 1]), 0);
      }
      length.plus(1, inUse[place]);
    }
    sequence
        .fragment()
        .limitingWindows()
        .forEach(
            window ->
                model.atMost(
                    sequence.carsIn(window).plus(-window.room(), inUse[window.from()]), 0));
    model.optimise(Sense.MAX, length);
    return sequence;
  }

  /** The paper's F2: one binary marks the length, and is branched on first. */
  public static LinearSequence f2(MaxCspInstance instance, StepRange range, Branching branching) {
    LinearSequence sequence = places(instance, range).forbidViolations();
    LinearModel model = sequence.model();
    int longest = sequence.fragment().places();
    int shortest = (int) Goals.of(instance).score(range.last());
    int[] priority = priorities(branching, shortest, longest);
    Sum endedBefore = new Sum();
    Sum length = new Sum();
    for (int cars = 0; cars <= longest; cars++) {
      int endsHere = model.bool("z_" + (cars + 1), cars == shortest);
      model.prioritise(endsHere, priority[cars]);
      endedBefore.plus(1, endsHere);
      length.plus(cars, endsHere);
      model.equal((cars < longest ? sequence.occupied(cars) : new Sum()).plus(1, endedBefore), 1);
    }
    model.optimise(Sense.MAX, length);
    return sequence;
  }

  private static LinearSequence places(MaxCspInstance instance, StepRange range) {
    Goal goal = Goals.of(instance).goal(range.first());
    return new LinearSequence(GoalFragment.whole(goal), range.hintIn(goal.carTypes()));
  }

  private static int[] priorities(Branching branching, int shortest, int longest) {
    int[] priority = new int[longest + 1];
    Arrays.setAll(
        priority,
        cars ->
            branching == Branching.RISING
                ? cars + 1
                : branching == Branching.FALLING ? longest + 1 - cars : 1);
    if (branching == Branching.BISECTING) {
      bisect(priority, shortest, longest, Integer.SIZE);
    }
    return priority;
  }

  /** Algorithm 4: the earlier a bisection would test a length, the higher its priority. */
  private static void bisect(int[] priority, int shortest, int longest, int level) {
    if (shortest < longest) {
      int middle = (shortest + longest + 1) / 2;
      priority[middle] = level;
      bisect(priority, shortest, middle - 1, level - 1);
      bisect(priority, middle, longest, level - 1);
    }
  }
}
