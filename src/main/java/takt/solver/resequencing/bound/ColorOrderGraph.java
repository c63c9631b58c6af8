package takt.solver.resequencing.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.core.Limits;
import takt.search.AStar;
import takt.search.Effort;
import takt.search.Graph;
import takt.search.PackedCounts;
import takt.search.SearchResult;
import takt.solver.resequencing.data.EmissionData;
import takt.spec.resequencing.Changeovers;

/**
 * The paint shop by itself: the cleanest walk through all the colours. A colour may come again, as
 * a bridge, as often as it has cars. A state is the visits to each colour and the last one; moves
 * are colours.
 */
final class ColorOrderGraph implements Graph {
  private static final int MAX_TABLED = 16;
  private static final int WIDTH = 2000;

  private final Changeovers costs;
  private final Changeovers closure;
  private final int colors;
  private final int longest;
  private final int[] supply;
  private final PackedCounts packed;
  private final int[] fields;
  private final long[] child;

  /** By the set of colours still to visit and the last one: the best path on the closure. */
  private final long[] rest;

  private ColorOrderGraph(EmissionData data) {
    costs = data.emissions;
    closure = costs.closure();
    colors = costs.count();
    supply = new int[colors + 1];
    Arrays.stream(data.color).forEach(color -> supply[color] = Math.min(colors, supply[color] + 1));
    // Between two first visits a cleanest walk repeats no colour, so none needs more visits than
    // there are colours.
    longest = Arrays.stream(supply).sum();
    supply[colors] = colors;
    packed = new PackedCounts(supply, 0);
    fields = new int[colors + 1];
    child = new long[packed.end()];
    rest = new long[colors <= MAX_TABLED ? colors * (1 << colors) : 0];
    for (int entry = colors; entry < rest.length; entry++) {
      rest[entry] = Long.MAX_VALUE;
      for (int bits = entry / colors; bits != 0; bits &= bits - 1) {
        int next = Integer.numberOfTrailingZeros(bits);
        rest[entry] =
            Math.min(
                rest[entry],
                closure.cost(entry % colors, next)
                    + rest[(entry / colors ^ (1 << next)) * colors + next]);
      }
    }
  }

  /** A walk, unless it is stopped, and a bound on the emission. */
  static SearchResult search(EmissionData data, Limits limits) {
    ColorOrderGraph walks = new ColorOrderGraph(data);
    return AStar.search(
        walks,
        walks.colors <= MAX_TABLED ? WIDTH : 1 + WIDTH / walks.colors / walks.colors,
        () -> Long.MAX_VALUE,
        Effort.unlimited(limits),
        limits.memory());
  }

  @Override
  public int words() {
    return child.length;
  }

  @Override
  public int depth() {
    return longest;
  }

  @Override
  public long start(long[] state) {
    return 0;
  }

  @Override
  public void expand(int level, long[] state, long cost, Moves moves) {
    Arrays.setAll(fields, field -> packed.count(state, field));
    int last = fields[colors] - 1;
    int[] unseen = IntStream.range(0, colors).filter(color -> fields[color] == 0).toArray();
    int set = Arrays.stream(unseen).map(color -> 1 << color).sum();
    long entries =
        rest.length > 0 ? 0 : Arrays.stream(unseen).mapToLong(closure::cheapestInto).sum();
    for (int color = 0; color < colors; color++) {
      boolean first = fields[color] == 0;
      if (color != last && fields[color] < supply[color]) {
        fields[color]++;
        fields[colors] = color + 1;
        Arrays.fill(child, 0);
        packed.pack(fields, child);
        fields[color]--;
        long bound =
            rest.length > 0
                ? rest[(set & ~(1 << color)) * colors + color]
                : entries - (first ? closure.cheapestInto(color) : 0);
        moves.add(
            child,
            first && unseen.length == 1 ? longest : level + 1,
            color,
            cost + costs.cost(last, color),
            bound);
      }
    }
  }

  @Override
  public long stepsPerState() {
    return 10L * colors;
  }
}
