package takt.solver.carsequencing.cp;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.GoalFragment.Window;
import takt.spec.carsequencing.RatioRule;

/**
 * Rates first the types that break the fewest rules, and among those the one whose options are the
 * most utilised by the cars that are left.
 */
final class Utilisation implements SequenceBranching.Rating {
  /** It brings a utilisation to the scale of the ratings of {@link WeightedPaths}. */
  private static final double SCALE = 3;

  private static final double PER_VIOLATION = 100;

  private final ChocoSequence sequence;
  private final CarTypes carTypes;
  private final int[] options;

  /** By option. */
  private final Window[][] windows;

  private final double[] merit;

  /** It looks only at the options of some rules. */
  Utilisation(ChocoSequence sequence, Predicate<RatioRule> counts) {
    this.sequence = sequence;
    carTypes = sequence.carTypes;
    List<RatioRule> rules = carTypes.rules();
    options =
        IntStream.range(0, rules.size()).filter(each -> counts.test(rules.get(each))).toArray();
    windows = new Window[rules.size()][];
    for (int option : options) {
      windows[option] = sequence.fragment.windows(option).toArray(Window[]::new);
    }
    merit = new double[rules.size()];
  }

  @Override
  public IntToDoubleFunction at(int place) {
    for (int option : options) {
      RatioRule rule = carTypes.rules().get(option);
      int full = fullWindows(option, place);
      merit[option] =
          full > 0 || rule.max() == 0 ? -PER_VIOLATION * rule.weight() * full : utilisation(option);
    }
    return this::rating;
  }

  private double rating(int type) {
    double total = 0;
    for (long bits = carTypes.options(type); bits != 0; bits &= bits - 1) {
      total += merit[Long.numberOfTrailingZeros(bits)];
    }
    return SCALE * total;
  }

  private double utilisation(int option) {
    int cars = 0;
    int with = 0;
    for (int type = 0; type < carTypes.count(); type++) {
      cars += sequence.left(type);
      with += carTypes.has(type, option) ? sequence.left(type) : 0;
    }
    return carTypes.rules().get(option).utilisation(with, cars);
  }

  private int fullWindows(int option, int place) {
    int full = 0;
    for (Window window : windows[option]) {
      if (window.from() > place) {
        break;
      }
      if (place < window.to()) {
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
