package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.Weighting;

/**
 * The loads of the next station where time does not tell how full it is, the heaviest first by the
 * probe's main weighting. A load must weigh what the other stations cannot hold. A partial load is
 * abandoned once a knapsack over the later candidates, or their sums in any one dimension, show
 * that it cannot.
 */
final class HeaviestLoads extends LoadEnumeration implements LoadSource {
  private static final int MAX_COLUMNS = 1024;
  private static final int KEY_SHIFT = 16;

  private final Probe probe;
  private final int cycle;
  private final boolean cuts;
  private final Weighting main;
  private final int[] weight;
  private final Weighting[] others;
  private final long[] othersNeeded;

  /** Time first, then the limit's own. */
  private final Weighting[] dimensions;

  private final long[] roomIn;
  private final long[] idleBudget;
  private final SuffixSums[] sums;

  /**
   * By dimension: the weight that a unit of idle room is sure to lose; 0 unless the main weighting
   * is their blend.
   */
  private final long[] lossPerIdle;

  /** By candidate and room, shifted: the most weight that candidates from there on can add. */
  private final int[][] heaviest;

  private final int shift;
  private Shortlist loads = new Shortlist(1);
  private int station;
  private long needed;
  private long weighs;
  private boolean complete;

  public HeaviestLoads(Probe probe, LineEnd end, boolean byBlend) {
    super(probe, end);
    this.probe = probe;

    cycle = probe.target().cycle();
    cuts = probe.uses(LinePruningRule.SUBSET_SUM);
    dimensions = probe.target().sums().toArray(Weighting[]::new);
    Optional<Weighting> priced =
        byBlend && dimensions.length > 1 ? Optional.empty() : probe.priced();
    main = priced.orElseGet(() -> Weighting.blend(List.of(dimensions)));
    lossPerIdle =
        Arrays.stream(dimensions)
            .mapToLong(dimension -> priced.isPresent() ? 0 : Weighting.blendFactor(dimension))
            .toArray();
    weight = main.weight();
    others =
        probe.weightings().stream()
            .filter(weighting -> weighting.weight() != weight)
            .toArray(Weighting[]::new);
    othersNeeded = new long[others.length];
    roomIn = new long[dimensions.length];
    idleBudget = new long[dimensions.length];
    sums =
        Arrays.stream(dimensions)
            .map(dimension -> new SuffixSums(dimension.weight()))
            .toArray(SuffixSums[]::new);
    shift =
        Math.max(
            0, Integer.numberOfLeadingZeros(MAX_COLUMNS - 1) - Integer.numberOfLeadingZeros(cycle));
    heaviest = new int[priced.isPresent() && cuts ? weight.length + 1 : 0][0];
  }

  @Override
  public boolean propose(long[] open, int closed, int left, Shortlist list, Effort effort) {
    station = back() ? probe.target().stations() - 1 - closed : closed;
    // The first of the other empty stations.
    int from = back() ? station - (left - 1) : closed + 1;
    needed = Bits.sum(open, weight) - main.holds(from, left - 1);
    Arrays.setAll(
        othersNeeded, i -> Bits.sum(open, others[i].weight()) - others[i].holds(from, left - 1));
    boolean hopeless = needed > main.capacity();
    for (int dimension = 0; dimension < dimensions.length; dimension++) {
      roomIn[dimension] = dimensions[dimension].capacity();
      idleBudget[dimension] =
          left * roomIn[dimension]
              - Bits.sum(open, dimensions[dimension].weight())
              - probe.savedForFarEnd(back(), dimension, closed, left);
      hopeless |= idleBudget[dimension] < 0;
    }
    effort.spend(weight.length * (2L + others.length + dimensions.length) / 8);
    loads = list;
    complete = true;
    return hopeless || (enumerate(open, closed, station, effort) && complete);
  }

  @Override
  protected void prepare() {
    for (int dimension = 1; dimension < dimensions.length && cuts; dimension++) {
      spend(sums[dimension].tabulate(candidates, end, dimensions[dimension].capacity()));
    }
    int columns = (cycle >> shift) + 1;
    for (int place = candidates.count(); place >= 0 && heaviest.length > 0; place--) {
      heaviest[place] = heaviest[place].length == 0 ? new int[columns] : heaviest[place];
      if (place == candidates.count()) {
        Arrays.fill(heaviest[place], 0);
      } else {
        int rank = candidates.rankAt(place);
        addItem(
            heaviest[place + 1],
            heaviest[place],
            end.time[rank] >> shift,
            weight[end.taskAt[rank]]);
      }
      spend(columns / 32);
    }
  }

  @Override
  protected boolean promising(int rank) {
    if (!cuts) {
      return true;
    }
    int place = candidates.placeOf(rank);
    if (heaviest.length > 0
        && weighs + heaviest[place][(int) Math.min(room(), roomIn[0]) >> shift] < needed) {
      return false;
    }
    for (int dimension = 0; dimension < dimensions.length; dimension++) {
      long idle =
          lossPerIdle[dimension] == 0
              ? idleBudget[dimension]
              : Math.min(
                  idleBudget[dimension], (main.capacity() - needed) / lossPerIdle[dimension]);
      int room = (int) roomIn[dimension];
      int low = (int) Math.max(0, room - idle);
      if (room < 0
          || !(dimension == 0
              ? canAdd(rank, low, Math.min(room, room()))
              : sums[dimension].canAdd(place, low, room))) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected void count(int task, int sign) {
    weighs += (long) sign * weight[task];
    for (int dimension = 0; dimension < dimensions.length; dimension++) {
      roomIn[dimension] -= (long) sign * dimensions[dimension].weight()[task];
    }
  }

  @Override
  protected void visit() {
    if (weighs < needed
        || !leavesLittleEnough()
        || (probe.uses(LinePruningRule.MAXIMAL_LOAD) && anotherFits(task -> true))
        || swapFits(station)) {
      return;
    }
    spend(4);
    loads.add(rest(), Math.max(0, main.capacity() - weighs) << KEY_SHIFT | size(), 0);
    if (loads.full()) {
      complete = false;
      needed = Math.max(needed, main.capacity() - (loads.worstKey() >>> KEY_SHIFT) + 1);
      if (needed > main.capacity()) {
        halt();
      }
    }
  }

  private boolean leavesLittleEnough() {
    for (int dimension = 0; dimension < dimensions.length; dimension++) {
      if (roomIn[dimension] > idleBudget[dimension] || roomIn[dimension] < 0) {
        return false;
      }
    }
    for (int i = 0; i < others.length; i++) {
      long missing = othersNeeded[i];
      for (int place = 0; place < size() && missing > 0; place++) {
        missing -= others[i].weight()[load()[place]];
      }
      if (missing > 0) {
        return false;
      }
    }
    return true;
  }

  private static void addItem(int[] without, int[] with, int size, int gain) {
    System.arraycopy(without, 0, with, 0, Math.min(size, with.length));
    for (int room = size; room < with.length; room++) {
      with[room] = Math.max(without[room], without[room - size] + gain);
    }
  }
}
