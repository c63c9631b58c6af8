package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.solver.balancing.bound.CompletionBound;
import takt.solver.balancing.bound.LeastProfile;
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
 * the {@link LeastProfile} of its open tasks are together no better than the one to beat. Maximal
 * loads are not used: they would fill the early stations. It knows no plant rules. An object serves
 * one search.
 *
 * <p>With both ends in use, each stage is filled at the end that has fewer loads. The light
 * stations that the ends force then come first, and the rest of the line is measured against what
 * they leave.
 */
final class ProfileSearch {
  static final Set<LinePruningRule> RULES =
      EnumSet.of(
          LinePruningRule.JACKSON,
          LinePruningRule.MEMORY,
          LinePruningRule.SUBSET_SUM,
          LinePruningRule.WINDOWS,
          LinePruningRule.WASTE);

  /** How many states of a stage are asked which end has fewer loads. */
  private static final int SAMPLE = 3;

  private final Target target;
  private final int[] time;
  private final CompletionBound completionBound;
  private final LeastProfile leastProfile;
  private final long forced;
  private final double longTaskWeight;
  private final Effort effort;
  private final int maxLoads;
  private final Shortlist loads;
  private final List<ProfileLoads> ends;
  private final LabelBeam beam;
  private final long[] child;

  /** By stage: the station that it fills. */
  private final int[] stationAt;

  private ProfileLoads end;

  // The stations at each end that are filled before this stage.
  private int front;
  private int back;

  private long[] toBeat;
  private int @Nullable [] found;

  private ProfileSearch(
      Probe probe,
      LabelBeam.Pass pass,
      long[] toBeat,
      long forced,
      SplittableRandom random,
      Effort effort) {
    target = probe.target();
    time = target.time();
    completionBound = new CompletionBound(probe);
    leastProfile = new LeastProfile(target);
    this.toBeat = toBeat;
    this.forced = forced;
    this.effort = effort;
    maxLoads = pass.maxLoads();
    child = Bits.all(time.length);
    Shortlist list = new Shortlist(child.length);
    loads = list;
    double[] priority =
        Arrays.stream(probe.lengths()).map(length -> length * random.nextDouble(1, 1.3)).toArray();
    ends =
        pass.direction()
            .ends(
                side -> new ProfileLoads(probe, new LineEnd(probe, side, priority), list, effort));
    ends.forEach(each -> each.limitSteps(Math.max(2000, 100L * pass.maxLoads())));
    end = ends.get(0);
    beam = new LabelBeam(time.length, pass);
    stationAt = new int[target.stations()];
    longTaskWeight = Math.pow(10, random.nextDouble(-3, -0.5));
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
    ProfileSearch search = new ProfileSearch(probe, pass, toBeat, forced, random, effort);
    effort.spend((long) time.length * time.length / 4);
    boolean complete =
        search.beam.search(
            Bits.all(time.length), new long[0], search::chooseEnd, search::expand, effort);
    return new LineSearchResult(Optional.ofNullable(search.found), complete, 0);
  }

  private void chooseEnd(List<LabelBeam.State> stage) {
    int filled = stage.get(0).stations();
    back += filled > 0 && end.back() ? 1 : 0;
    front = filled - back;
    if (ends.size() == 2 && filled + 1 < target.stations()) {
      ProfileLoads other = ends.get(end.back() ? 0 : 1);
      double here = loadCount(end, stage, maxLoads);
      end = loadCount(other, stage, (int) Math.min(maxLoads, here + 2)) < here ? other : end;
    }
    stationAt[filled] = end.back() ? target.stations() - 1 - back : front;
  }

  /** Of two full lists, the one that had to go further from the mean counts as shorter. */
  private double loadCount(ProfileLoads at, List<LabelBeam.State> stage, int most) {
    double count = 0;
    for (LabelBeam.State state : stage.subList(0, Math.min(SAMPLE, stage.size()))) {
      list(at, state, most);
      count += loads.size() + (loads.full() ? 1 / (1.0 + ProfileLoads.away(loads.worstKey())) : 0);
    }
    return count;
  }

  private boolean list(ProfileLoads at, LabelBeam.State state, int most) {
    loads.reset(most);
    return at.list(state, at.back() ? back : front, toBeat);
  }

  private boolean expand(LabelBeam.State state) {
    long work = Bits.sum(state.open(), time);
    long[] rest = new long[target.stations() - state.stations() - 1];
    if (rest.length == 0 || work == 0) {
      finish(state, work);
      return true;
    }
    boolean complete = list(end, state, maxLoads);
    double squares = Profiles.squares(state.label());
    for (int index = 0; index < loads.size(); index++) {
      loads.copySet(index, child);
      offer(state, squares, work, rest, loads.tag(index));
    }
    effort.spend(loads.size() * (10L + time.length / 3));
    return complete;
  }

  /** The open tasks all go into the next station. */
  private void finish(LabelBeam.State state, long work) {
    long[] profile = Arrays.copyOf(Profiles.with(state.label(), work), toBeat.length);
    if (Arrays.compare(profile, toBeat) < 0) {
      toBeat = profile;
      int[] stageOf = state.stationOf(time.length);
      found = new int[time.length];
      Arrays.setAll(
          found,
          task -> stationAt[Bits.has(state.open(), task) ? state.stations() : stageOf[task]]);
    }
  }

  private void offer(LabelBeam.State state, double squares, long work, long[] rest, int load) {
    boolean reached = load >= forced || (state.stations() > 0 && state.label()[0] >= forced);
    leastProfile.fill(child, work - load, reached ? 0 : forced, rest);
    if (Profiles.compareJoined(state.label(), load, rest, toBeat) >= 0
        || completionBound.waste(
                child, end.back() ? front : front + 1, end.back() ? back + 1 : back)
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
