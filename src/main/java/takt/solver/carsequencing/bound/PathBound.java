package takt.solver.carsequencing.bound;

import java.util.stream.IntStream;
import takt.search.Effort;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.TailGraph;

/**
 * The bound of {@link PricedPaths} on the violations of a group's options, for a search that builds
 * a sequence car by car. A prefix is at a node, and has a balance: its violations and the prices of
 * its cars, less the price of all the cars. It holds until the group's prices change.
 */
public final class PathBound {
  /** The node of the empty prefix. */
  public static final int START = 0;

  private final CarTypes carTypes;
  private final CarTypes relaxed;
  private final int[] relaxedType;
  private final PricedPaths paths;
  private final TailGraph graph;

  /** For these car types, which the group relaxes. */
  public PathBound(CarTypes carTypes, OptionGroup group, Effort effort) {
    this.carTypes = carTypes;
    relaxed = group.relaxation().carTypes();
    relaxedType = carTypes.typesIn(relaxed);
    paths = group.relaxation().guidingPaths(effort);
    graph = paths.graph();
  }

  /** Whether the bound counts the violations of an option. */
  public boolean covers(int option) {
    return relaxed.rules().contains(carTypes.rules().get(option));
  }

  /** Balances and bounds are in units of one over this. */
  public int scale() {
    return paths.scale();
  }

  public long firstBalance() {
    return -IntStream.range(0, relaxed.count())
        .mapToLong(type -> (long) paths.price(type) * relaxed.demand(type))
        .sum();
  }

  /** The arc by which a type follows a node; negative if a hard rule forbids that. */
  public int arc(int node, int type) {
    return graph.arc(node, relaxedType[type]);
  }

  public int head(int arc) {
    return graph.head()[arc];
  }

  /** What an arc adds to the balance. */
  public int length(int arc) {
    return paths.arcLength(arc);
  }

  /** The least that this many more cars add to the balance; huge if they cannot follow. */
  public long completion(int node, int cars) {
    int cheapest = paths.cheapest(cars, node);
    return cheapest >= PricedPaths.NO_PATH ? Long.MAX_VALUE / 2 : cheapest;
  }
}
