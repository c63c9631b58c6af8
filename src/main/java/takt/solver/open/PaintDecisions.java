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
 * @param loads the further decisions, which say what the carriers hold; the user does not see them
 */
public record PaintDecisions(
    List<String> types,
    List<String> colors,
    List<List<IntVar>> typeAt,
    List<List<IntVar>> colorAt,
    List<IntVar> loads)
    implements Decisions {
  /** The value of a position that holds no carrier. */
  public static final int NONE = -1;

  /** The types of the whole line, then its colours, then the loads. */
  @Override
  public IntVar[] variables() {
    return Stream.of(typeAt, colorAt, List.of(loads))
        .flatMap(List::stream)
        .flatMap(List::stream)
        .toArray(IntVar[]::new);
  }

  /** The values of the variables, from the carriers of each round and the values of the loads. */
  public int[] values(int[][] typesOf, int[][] colorsOf, IntStream ofLoads) {
    return Stream.of(padded(typesOf), padded(colorsOf), ofLoads)
        .flatMapToInt(part -> part)
        .toArray();
  }

  /**
   * The colours of a few stretches of the line, and every other time their types too. All loads are
   * freed, since they cost nothing and a demand can be met in any earlier round.
   */
  @Override
  public BitSet fragment(int[] values, int around, int size, Random random) {
    int cells = typeAt.stream().mapToInt(List::size).sum();
    boolean withTypes = around < cells || random.nextBoolean();
    int cell = around < 2 * cells ? around % cells : random.nextInt(cells);
    BitSet stretches = Stretches.around(cell, size, cells, random);
    BitSet freed = withTypes ? (BitSet) stretches.clone() : new BitSet();
    stretches.stream().forEach(each -> freed.set(cells + each));
    freed.set(2 * cells, values.length);
    return freed;
  }

  private IntStream padded(int[][] rounds) {
    return IntStream.range(0, rounds.length)
        .flatMap(
            round ->
                IntStream.range(0, typeAt.get(round).size())
                    .map(
                        position ->
                            position < rounds[round].length ? rounds[round][position] : NONE));
  }
}
