package takt.solver.carsequencing.cp;

import java.util.List;
import java.util.Random;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.Choco;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.GoalFragment.Window;
import takt.spec.carsequencing.RatioRule;

/**
 * Fills the places from left to right. It tries first the type that breaks the fewest rules, and
 * among those the one whose options are the most utilised by the cars that are left.
 */
final class UtilisationBranching {
  private static final double NOISE = 0.2;
  private static final double PER_VIOLATION = 100;

  private final ChocoSequence sequence;
  private final CarTypes carTypes;
  private final Random random;
  private final Window[][] windows;
  private final double[] merit;

  UtilisationBranching(ChocoSequence sequence, Random random) {
    this.sequence = sequence;
    this.random = random;
    carTypes = sequence.carTypes;
    windows = new Window[sequence.options()][];
    java.util.Arrays.setAll(
        windows, option -> sequence.fragment.windows(option).toArray(Window[]::new));
    merit = new double[windows.length];
  }

  AbstractStrategy<IntVar> strategy() {
    List<IntVar> places = List.of(sequence.typeAt);
    return Choco.inOrder(sequence.decisions(), variable -> bestType(places.indexOf(variable)));
  }

  private int bestType(int place) {
    rateOptions(place);
    IntVar variable = sequence.typeAt[place];
    int best = variable.getUB();
    double highest = Double.NEGATIVE_INFINITY;
    for (int type = variable.nextValue(-1);
        type != Integer.MAX_VALUE;
        type = variable.nextValue(type)) {
      double total = NOISE * random.nextDouble();
      for (long options = carTypes.options(type); options != 0; options &= options - 1) {
        total += merit[Long.numberOfTrailingZeros(options)];
      }
      if (total > highest) {
        highest = total;
        best = type;
      }
    }
    return best;
  }

  private void rateOptions(int place) {
    for (int option = 0; option < merit.length; option++) {
      RatioRule rule = carTypes.rules().get(option);
      int cars = 0;
      int with = 0;
      for (int type = 0; type < carTypes.count(); type++) {
        cars += sequence.left(type);
        with += carTypes.has(type, option) ? sequence.left(type) : 0;
      }
      int full = fullWindows(option, place);
      merit[option] =
          full > 0 || rule.max() == 0
              ? -PER_VIOLATION * rule.weight() * full
              : rule.utilisation(with, cars);
    }
  }

  private int fullWindows(int option, int place) {
    int full = 0;
    for (Window window : windows[option]) {
      if (window.from() <= place && place < window.to()) {
        int cars = 0;
        for (int at = window.from(); at < window.to(); at++) {
          cars += sequence.hasOption[option][at].getLB();
        }
        full += cars >= window.room() ? 1 : 0;
      }
    }
    return full;
  }
}
