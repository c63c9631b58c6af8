package takt.solver.carsequencing.cp;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import takt.solver.carsequencing.cp.SequenceBranching.Rating;
import takt.solver.carsequencing.data.PathWeights;

/**
 * Rates a type by the {@link PathWeights} after the decided prefix, and by how far it has fallen
 * behind the pace of those paths. Options that the weights leave out count by their utilisation.
 */
final class WeightedPaths implements Rating {
  private static final double PER_BACKLOG = 2;

  /** Paths know nothing of the cars after a place, so nearly all of those must be undecided. */
  private static final double MOSTLY_OPEN = 0.9;

  private record Advice(PathWeights weights, Rating otherOptions) {}

  private final ChocoSequence sequence;
  private final Supplier<PathWeights> source;
  private final double perBacklog;
  private final Rating allOptions;
  private @Nullable Advice advice;

  // The prefix that was rated last, with the node before each of its places.
  private final int[] prefix;
  private final int[] nodeAt;
  private int known;

  /** The sequence must be whole. The source is asked once, when the weights are first needed. */
  WeightedPaths(ChocoSequence sequence, Supplier<PathWeights> source, Random random) {
    this.sequence = sequence;
    this.source = source;
    perBacklog = SequenceBranching.near(PER_BACKLOG, random);
    allOptions = new Utilisation(sequence, rule -> true);
    prefix = new int[sequence.typeAt.length];
    nodeAt = new int[prefix.length + 1];
  }

  @Override
  public IntToDoubleFunction at(int place) {
    int open = sequence.openPlaces();
    if (open < MOSTLY_OPEN * (prefix.length - place)) {
      return allOptions.at(place);
    }
    PathWeights weights = advice().weights();
    IntToDoubleFunction others = advice().otherOptions().at(place);
    int node = nodeBefore(place, weights);
    int toFill = Math.max(1, open - (prefix.length - weights.length()));
    return type -> {
      int positions = Math.min(toFill, lastPlace(type) + 1 - place);
      return weights.rating(node, type)
          + perBacklog * Math.log(weights.backlog(type, sequence.left(type), positions))
          + others.applyAsDouble(type);
    };
  }

  private Advice advice() {
    if (advice == null) {
      PathWeights weights = source.get();
      advice = new Advice(weights, new Utilisation(sequence, rule -> !weights.covers(rule)));
    }
    return advice;
  }

  /** A user's constraint may give a type a deadline. Some place must be able to take the type. */
  private int lastPlace(int type) {
    int place = prefix.length - 1;
    while (!sequence.typeAt[place].contains(type)) {
      place--;
    }
    return place;
  }

  private int nodeBefore(int place, PathWeights weights) {
    int same = 0;
    while (same < Math.min(known, place) && sequence.typeAt[same].isInstantiatedTo(prefix[same])) {
      same++;
    }
    for (known = same; known < place; known++) {
      prefix[known] = sequence.typeAt[known].getValue();
      nodeAt[known + 1] = weights.after(nodeAt[known], prefix[known]);
    }
    return nodeAt[place];
  }
}
