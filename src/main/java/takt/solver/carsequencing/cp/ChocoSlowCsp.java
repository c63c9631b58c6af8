package takt.solver.carsequencing.cp;

import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.GoalFragment.Window;
import takt.spec.carsequencing.RatioRule;

/**
 * The Choco model of {@code slow-csp} with the slowdown as a variable. At any one slowdown the
 * problem is {@link ChocoCsp} without a violation, which is what the method {@code choco} asks.
 */
final class ChocoSlowCsp {
  private final ChocoSequence sequence;
  private final Model model;
  private final long denominator;
  private final IntVar slowdown;

  /** The slowdown is in units of one over the denominator. No car needs an option with max 0. */
  ChocoSlowCsp(CarTypes carTypes, long denominator, int mostSlowdown) {
    this.denominator = denominator;
    sequence = new ChocoSequence(GoalFragment.whole(Goal.flawless(carTypes, carTypes.cars())));
    model = sequence.model;
    slowdown = model.intVar("slowdown", 0, mostSlowdown, true);
    for (int option = 0; option < sequence.options(); option++) {
      RatioRule rule = carTypes.rules().get(option);
      IntVar excess = payForExcess(rule);
      limitExcess(option, excess);
      fitCars(option, excess.getUB());
    }
  }

  ChocoSequence sequence() {
    return sequence;
  }

  IntVar slowdown() {
    return slowdown;
  }

  /** The cars beyond max that a window may hold; each needs a slowdown of 1 / max. */
  private IntVar payForExcess(RatioRule rule) {
    long perCar = denominator / rule.max();
    int most = (int) Math.min(rule.window(), slowdown.getUB() / perCar);
    IntVar excess = model.intVar(rule.option(), 0, most, true);
    if (most > 0) {
      model.arithm(model.mul(excess, (int) perCar), "<=", slowdown).post();
    }
    return excess;
  }

  private void limitExcess(int option, IntVar excess) {
    for (Window window : sequence.fragment.limitingWindows()) {
      if (window.option() == option) {
        IntVar[] flags = Arrays.copyOfRange(sequence.hasOption[option], window.from(), window.to());
        model.sum(flags, "<=", model.offset(excess, window.room())).post();
      }
    }
  }

  /** Redundant: all the cars with the option fit the windows at the greatest slowdown. */
  private void fitCars(int option, int mostExcess) {
    List<Window> widened =
        sequence.fragment.windows(option).stream()
            .map(window -> window.widened(mostExcess))
            .toList();
    sequence.limitWindows(
        option,
        sequence.typeAt.length,
        widened,
        sequence.fragment.fewestWith(option),
        model.intVar(0));
  }
}
