package takt.solver.carsequencing.cp;

import static takt.solver.open.SequenceDecisions.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;

/**
 * The search of a {@link ChocoSequence}. It fills the places from left to right, each with the type
 * that rates highest after some noise, and leaves a place empty only as a last resort.
 */
final class SequenceBranching {
  private static final double NOISE = 0.1;

  /** A setting varies from search to search by a factor of up to e to this power. */
  private static final double SPREAD = 0.8;

  /** How good each type is for the first open place. */
  @FunctionalInterface
  interface Rating {
    IntToDoubleFunction at(int place);
  }

  private SequenceBranching() {}

  /** Its solutions are the types of the places that hold a car. */
  static ChocoFormulation<int[]> of(ChocoSequence sequence, Rating rating, Random random) {
    List<IntVar> places = List.of(sequence.typeAt);
    double noise = near(NOISE, random);
    return new ChocoFormulation<>(
        sequence.model,
        Choco.inOrder(
            sequence.decisions(),
            place -> bestType(place, rating.at(places.indexOf(place)), random, noise)),
        () ->
            Arrays.stream(Choco.values(sequence.typeAt)).takeWhile(type -> type != NONE).toArray());
  }

  /** A setting for one search. No one value suits every day. */
  static double near(double setting, Random random) {
    return setting * Math.exp(random.nextDouble(-SPREAD, SPREAD));
  }

  /** The noise has Gumbel's distribution, so a rating acts as the logarithm of a weight. */
  private static int bestType(
      IntVar place, IntToDoubleFunction rating, Random random, double noise) {
    int best = place.getUB();
    double highest = Double.NEGATIVE_INFINITY;
    for (int type = place.nextValue(NONE); type <= place.getUB(); type = place.nextValue(type)) {
      double noisy = rating.applyAsDouble(type) - noise * Math.log(random.nextExponential());
      if (noisy > highest) {
        highest = noisy;
        best = type;
      }
    }
    return best;
  }
}
