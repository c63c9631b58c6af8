package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import takt.core.Stop;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.search.Shortlist;
import takt.solver.balancing.bound.CompletionBound;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.data.Target;

/**
 * Dynamic programming for a profile below a given one. Adding the same load to two profiles keeps
 * their order, so a set of open tasks needs only its least. A state is pruned when its profile and
 * the ideal one of its open tasks are together no better than the one to beat. Maximal loads and
 * Jackson's rule are not used: they would fill the early stations. An object serves one search.
 */
final class ProfileSearch extends LoadEnumeration {

  private static final int KEY_SHIFT = 16;
  static final Set<LinePruningRule> RULES =
      EnumSet.of(
          LinePruningRule.MEMORY,
          LinePruningRule.SUBSET_SUM,
          LinePruningRule.WINDOWS,
          LinePruningRule.WASTE);

  private final Target target;
  private final int[] time;
  private final int[] longestFirst;
  private final CompletionBound completionBound;
  private final long forced;
  private final double longTaskWeight;
  private final Effort effort;
  private final Shortlist loads;
  private final long[] child;
  private final long[] longest;
  private long[] toBeat;
  private int @Nullable [] found;

  // The state that is being expanded: the loads that it allows, and from what time on a task
  // decides its station's load.
  private int low;
  private int high;
  private int meanFloor;
  private int meanCeiling;
  private int outsize;
  private int outsized;
  private int radius;
  private boolean listComplete;

  private ProfileSearch(
      Probe probe,
      boolean back,
      long[] toBeat,
      long forced,
      SplittableRandom random,
      Effort effort) {
    super(
        probe,
        new LineEnd(
            probe,
            back,
            Arrays.stream(probe.lengths())
                .map(length -> length * random.nextDouble(1, 1.3))
                .toArray()));
    target = probe.target();
    time = target.time();
    longestFirst = target.longestFirst();
    completionBound = new CompletionBound(probe);
    this.toBeat = toBeat;
    this.forced = forced;
    this.effort = effort;
    longTaskWeight = Math.pow(10, random.nextDouble(-3, -0.5));
    child = Bits.all(time.length);
    loads = new Shortlist(child.length);
    longest = new long[target.stations()];
  }

  /**
   * Searches for the best line whose profile is below {@code toBeat}.
   *
   * @param forced a load that the heaviest station is known to reach
   */
  static LineSearchResult below(
      PrecedenceGraph graph,
      int[] time,
      long[] toBeat,
      long forced,
      LabelBeam.Pass pass,
      SplittableRandom random,
      Effort effort) {
    Probe probe =
        Probe.of(
            new Target(graph, time, (int) Math.max(1, toBeat[0]), toBeat.length), pass.rules());
    ProfileSearch search = new ProfileSearch(probe, pass.back(), toBeat, forced, random, effort);
    search.limitSteps(Math.max(2000, 100L * pass.maxLoads()));
    LabelBeam beam = new LabelBeam(time.length, pass);
    effort.spend((long) time.length * time.length / 4);
    boolean complete =
        beam.search(
            Bits.all(time.length),
            new long[0],
            state -> search.expand(state, beam, pass.maxLoads()),
            effort);
    return new LineSearchResult(Optional.ofNullable(search.found), complete, 0);
  }

  private boolean expand(LabelBeam.State state, LabelBeam beam, int maxLoads) {
    long work = Bits.sum(state.open(), time);
    long[] rest = new long[target.stations() - state.stations() - 1];
    if (rest.length == 0 || work == 0) {
      finish(state, work);
      return true;
    }
    narrowLoadRange(state, work, rest);
    loads.reset(maxLoads);
    listComplete = true;
    boolean complete = enumerate(state.open(), state.stations(), 0, effort) && listComplete;
    double squares = Profiles.squares(state.label());
    for (int index = 0; index < loads.size(); index++) {
      loads.copySet(index, child);
      offer(state, beam, squares, work, rest, loads.tag(index));
    }
    effort.spend(loads.size() * (10L + time.length / 3));
    return complete;
  }

  /** The open tasks all go into the next station. */
  private void finish(LabelBeam.State state, long work) {
    long[] profile = Arrays.copyOf(Profiles.with(state.label(), work), toBeat.length);
    if (Arrays.compare(profile, toBeat) < 0) {
      toBeat = profile;
      int[] stationOf = state.stationOf(time.length);
      Arrays.setAll(
          stationOf, task -> Bits.has(state.open(), task) ? state.stations() : stationOf[task]);
      found =
          Arrays.stream(stationOf)
              .map(station -> back() ? toBeat.length - 1 - station : station)
              .toArray();
    }
  }

  /**
   * Finds the range of loads worth listing. Outsize tasks are those that are longer than the mean
   * of what the longer ones leave. A load without them leaves them to the other stations, and the
   * further it is from the mean of the ordinary stations, the worse is the best profile that can
   * follow.
   */
  private void narrowLoadRange(LabelBeam.State state, long work, long[] rest) {
    int known = gatherLongest(state.open(), rest.length + 1);
    int count = 0;
    long ordinary = work;
    while (count < Math.min(known, rest.length)
        && longest[count] * (rest.length + 1 - count) > ordinary) {
      ordinary -= longest[count++];
    }
    int outsizeCount = count;
    outsize = count == 0 ? Integer.MAX_VALUE : (int) longest[count - 1];
    meanFloor = (int) (ordinary / (rest.length + 1 - count));
    meanCeiling = (int) ((ordinary + rest.length - count) / (rest.length + 1 - count));
    LongPredicate allowed =
        load -> {
          Profiles.ideal(work - load, longest, outsizeCount, 0, rest);
          effort.spend(toBeat.length / 2);
          return Profiles.compareJoined(state.label(), load, rest, toBeat) < 0;
        };
    int top = (int) Math.min(target.cycle(), ordinary);
    low =
        meanFloor
            + 1
            - (int)
                ObjectiveProbing.firstUnrefuted(
                    0, meanFloor + 1, away -> allowed.test(meanFloor - away), Stop.NEVER);
    high =
        Math.min(
            top,
            meanCeiling
                - 1
                + (int)
                    ObjectiveProbing.firstUnrefuted(
                        0,
                        top + 1 - meanCeiling,
                        away -> allowed.test(meanCeiling + away),
                        Stop.NEVER));
    radius = target.cycle();
  }

  private int gatherLongest(long[] open, int most) {
    int count = 0;
    for (int index = 0; index < longestFirst.length && count < most; index++) {
      if (Bits.has(open, longestFirst[index])) {
        longest[count++] = time[longestFirst[index]];
      }
    }
    return count;
  }

  @Override
  protected boolean promising(int rank) {
    int load = target.cycle() - room();
    if (outsized > 0 || !allShorter(rank, outsize)) {
      return true;
    }
    return canAdd(
        rank,
        Math.max(low, meanFloor - radius) - load,
        Math.min(high, meanCeiling + radius) - load);
  }

  @Override
  protected void count(int task, int sign) {
    outsized += time[task] >= outsize ? sign : 0;
  }

  @Override
  protected void visit() {
    int load = target.cycle() - room();
    long away =
        outsized > 0
            ? load - Arrays.stream(load(), 0, size()).map(task -> time[task]).max().orElse(0)
            : Math.max(0, Math.max(load - meanCeiling, meanFloor - load));
    if (size() == 0 || (outsized == 0 && (load < low || load > high))) {
      return;
    }
    if (loads.wants(away << KEY_SHIFT | size())) {
      loads.add(rest(), away << KEY_SHIFT | size(), load);
    }
    if (loads.full()) {
      listComplete = false;
      radius = (int) (loads.worstKey() >>> KEY_SHIFT) - 1;
      if (radius < 0) {
        halt();
      }
    }
  }

  private void offer(
      LabelBeam.State state, LabelBeam beam, double squares, long work, long[] rest, int load) {
    int known = gatherLongest(child, rest.length);
    boolean reached = load >= forced || (state.stations() > 0 && state.label()[0] >= forced);
    Profiles.ideal(work - load, longest, known, reached ? 0 : forced, rest);
    if (Profiles.compareJoined(state.label(), load, rest, toBeat) >= 0
        || completionBound.waste(
                child, back() ? 0 : state.stations() + 1, back() ? state.stations() + 1 : 0)
            < 0) {
      return;
    }
    double key =
        squares
            + (double) load * load
            + Profiles.squares(rest)
            + longTaskWeight * openSquares() / target.cycle();
    if (beam.wants(key)) {
      beam.add(state, child, Profiles.with(state.label(), load), key);
    }
  }

  /** Long tasks are harder to place late. */
  private double openSquares() {
    double squares = 0;
    for (int task = Bits.next(child, 0); task >= 0; task = Bits.next(child, task + 1)) {
      squares += (double) time[task] * time[task];
    }
    return squares;
  }
}
