package takt.solver.carsequencing.cp;

import static takt.solver.open.SequenceDecisions.NONE;

import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.solver.carsequencing.bound.PathBound;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;

/**
 * The Choco model of {@code max-csp}, after the models F1 and I of Pontes, "The maximum length car
 * sequencing problem" (2024): the sequences without a violation whose length is within a range.
 */
final class ChocoMaxCsp {
  private final ChocoSequence sequence;
  private final Model model;
  private final Goal shortest;
  private final IntVar length;

  /** The sequences from the goal's length up to {@code longest}. */
  ChocoMaxCsp(Goal shortest, int longest) {
    this.shortest = shortest;
    sequence =
        new ChocoSequence(
            GoalFragment.whole(Goal.flawless(shortest.carTypes(), longest)), shortest.length());
    model = sequence.model;
    length = model.intVar("length", shortest.length(), longest, true);
    leaveNoGap();
    keepRatioRules();
    if (shortest.length() > 0 && shortest.length() < longest) {
      fitRequiredCars();
    }
  }

  ChocoSequence sequence() {
    return sequence;
  }

  IntVar length() {
    return length;
  }

  /** Redundant, for a model of one length: the cars that are left can follow each prefix. */
  void pricePaths(PathBound paths) {
    sequence.pricePaths(paths, model.intVar(0));
  }

  /** A position holds a car just if it is within the length. */
  private void leaveNoGap() {
    for (int position = shortest.length(); position < sequence.typeAt.length; position++) {
      model.reifyXgtC(length, position, model.isNeq(sequence.typeAt[position], NONE));
    }
  }

  private void keepRatioRules() {
    int positions = sequence.typeAt.length;
    for (int option = 0; option < sequence.options(); option++) {
      int fewest = positions == shortest.length() ? shortest.fewestWith(option) : 0;
      sequence.limitWindows(
          option, positions, sequence.fragment.windows(option), fewest, model.intVar(0));
    }
  }

  /** Redundant: the positions that are sure to hold a car must take enough of each option. */
  private void fitRequiredCars() {
    GoalFragment required = GoalFragment.whole(shortest);
    for (int option = 0; option < sequence.options(); option++) {
      sequence.limitWindows(
          option,
          required.places(),
          required.windows(option),
          shortest.fewestWith(option),
          model.intVar(0));
    }
  }
}
