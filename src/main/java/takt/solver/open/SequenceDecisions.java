package takt.solver.open;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;

/**
 * The model at each position, as its index in {@code models}, or {@link #NONE}.
 *
 * @param models the ids of the instance's own models, in its order
 * @param others the same positions in further sequences of the plan, which the user does not see
 */
public record SequenceDecisions(
    List<String> models, List<IntVar> modelAt, List<List<IntVar>> others) implements Decisions {
  /** The value of a position that stays empty, or lies beyond the end of the sequence. */
  public static final int NONE = -1;

  public SequenceDecisions(List<String> models, List<IntVar> modelAt) {
    this(models, modelAt, List.of());
  }

  /** Sequence by sequence. */
  @Override
  public IntVar[] variables() {
    return Stream.concat(modelAt.stream(), others.stream().flatMap(List::stream))
        .toArray(IntVar[]::new);
  }

  /** The same positions in every sequence. */
  @Override
  public BitSet fragment(int[] values, int around, int size, Random random) {
    int positions = modelAt.size();
    int sequences = 1 + others.size();
    BitSet freed =
        Stretches.around(around % positions, Math.max(2, size / sequences), positions, random);
    for (int index = positions; index < values.length; index++) {
      freed.set(index, freed.get(index - positions));
    }
    return freed;
  }
}
