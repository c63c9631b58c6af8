package takt.solver.open;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;

/**
 * The carrier type and the colour by round and position, each as its index in {@code types} or
 * {@code colors}, or {@link #NONE}.
 *
 * @param others the further decisions of a plan, which the user does not see
 */
public record PaintDecisions(
    List<String> types,
    List<String> colors,
    List<List<IntVar>> typeAt,
    List<List<IntVar>> colorAt,
    List<List<IntVar>> others)
    implements Decisions {
  /** The value of a position that holds no carrier. */
  public static final int NONE = -1;

  /** Round by round and position by position. */
  @Override
  public IntVar[] variables() {
    return IntStream.range(0, typeAt.size())
        .boxed()
        .flatMap(
            round ->
                IntStream.range(0, typeAt.get(round).size())
                    .boxed()
                    .flatMap(
                        position ->
                            Stream.of(typeAt, colorAt, others)
                                .filter(grid -> !grid.isEmpty())
                                .map(grid -> grid.get(round).get(position))))
        .toArray(IntVar[]::new);
  }

  @Override
  public BitSet fragment(int[] values, int around, int size, Random random) {
    return Stretches.around(around, size, values.length, random);
  }
}
