package takt.solver.open;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.chocosolver.solver.variables.IntVar;

/**
 * The model at each position, as its index in {@code models}, or {@link #NONE}.
 *
 * @param models the ids of the instance's own models, in its order
 */
public record SequenceDecisions(List<String> models, List<IntVar> modelAt) implements Decisions {
  /** The value of a position that stays empty, or lies beyond the end of the sequence. */
  public static final int NONE = -1;

  @Override
  public IntVar[] variables() {
    return modelAt.toArray(IntVar[]::new);
  }

  @Override
  public BitSet fragment(int[] values, int around, int size, Random random) {
    return Stretches.around(around, size, values.length, random);
  }
}
