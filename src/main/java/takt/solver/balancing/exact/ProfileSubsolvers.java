package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.Snapshot;
import takt.search.Draws;
import takt.search.Effort;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.data.Salbp2Data;
import takt.solver.balancing.local.FirstLine;
import takt.solver.balancing.local.ProfileState;
import takt.spec.Score;
import takt.spec.balancing.LineBalance;

/**
 * The subsolvers of {@code dp} and {@code auto} for LB-ALBP, each of which works for longer every
 * round.
 */
public final class ProfileSubsolvers {
  public static final Parameter<Set<LinePruningRule>> OFF =
      LinePruningRule.switches(ProfileSearch.RULES);

  private static final int MAX_RANGE = 10;
  private static final List<Direction> TURNS =
      List.of(Direction.BOTH, Direction.FORWARD, Direction.BACKWARD);

  private final Run<LbAlbpData, LineBalance> run;
  private final LbAlbpData instance;
  private final SplittableRandom random;
  private double size = 1;
  private int turn;

  private ProfileSubsolvers(Run<LbAlbpData, LineBalance> run, SplittableRandom random) {
    this.run = run;
    this.random = random;
    instance = run.instance();
  }

  /** A SALBP-2 line from narrow beams, improved by moves and swaps. */
  public static void heuristic(Run<LbAlbpData, LineBalance> run) {
    NarrowBeams.solve(bottleneck(run));
    run.offer(
        run.instance().line(new ProfileState(run.instance(), LbAlbpData.best(run)).improve(run)));
  }

  /**
   * With {@code all}, the bottleneck is searched as SALBP-2 beside it, and ranges of stations of
   * the best line are levelled.
   */
  public static void solve(Run<LbAlbpData, LineBalance> run, boolean all) {
    Run<Salbp2Data, LineBalance> bottleneck = bottleneck(run.as("bbr"));
    FirstLine.offer(bottleneck);
    bottleneck.offer(run.bestSolution().orElseThrow());
    SplittableRandom random = new SplittableRandom(run.seed());
    Portfolio portfolio = all ? Bbr.portfolio(bottleneck, true) : new Portfolio();
    double share = 0.15;
    portfolio
        .add(new ProfileSubsolvers(run.as("dp"), random.split())::beam, 2 * share)
        .add(new ProfileSubsolvers(run.as("dp"), random.split())::prove, 2 * share);
    if (all) {
      portfolio.add(new ProfileSubsolvers(run.as("windows"), random.split())::levelRanges, share);
    }
    portfolio.run(run.threads(), run);
  }

  /**
   * A run of SALBP-2 on the same tasks, whose lines and bounds on the first entry go to this run.
   */
  public static Run<Salbp2Data, LineBalance> bottleneck(Run<LbAlbpData, LineBalance> run) {
    Salbp2Data instance = run.instance().bottleneck();
    Run<Salbp2Data, LineBalance> nested =
        run.nested(instance, instance::check, snapshot -> passOn(snapshot, run));
    nested.offerBound(Math.max(instance.floor(), run.boundOr(0)));
    return nested;
  }

  private static void passOn(Snapshot<LineBalance> bottleneck, Run<LbAlbpData, LineBalance> run) {
    LbAlbpData instance = run.instance();
    Optional.ofNullable(bottleneck.best()).ifPresent(best -> run.offer(best.solution()));
    Optional.ofNullable(bottleneck.bound())
        .map(bound -> instance.score(instance.ideal(bound.value())))
        .ifPresent(bound -> run.incumbent().offerBound(bound, run.by()));
  }

  private Portfolio.Step beam() {
    size *= 1.3;
    int width = (int) Math.min(1 << 24, 4 * size);
    return whole(width, (int) (4 + 3 * Math.sqrt(width)), Effort.unlimited(run));
  }

  private Portfolio.Step prove() {
    size *= 1.45;
    return whole(Integer.MAX_VALUE, 1 << 16, new Effort((long) (100_000 * size), run));
  }

  private Portfolio.Step whole(int width, int maxLoads, Effort effort) {
    Direction direction = TURNS.get(turn++ % TURNS.size());
    long[] best = instance.profile(LbAlbpData.best(run));
    LineSearchResult result =
        ProfileSearch.below(
            instance.graph(),
            instance.tasks().times(),
            best,
            run.boundOr(0),
            new LabelBeam.Pass(direction, width, maxLoads, run.get(OFF), run.memory()),
            random,
            effort);
    result.line().ifPresent(stationOf -> run.offer(instance.line(stationOf)));
    if (result.complete()) {
      run.incumbent()
          .offerBound(instance.score(result.line().map(instance::profile).orElse(best)), run.by());
    }
    return new Portfolio.Step(effort.spent(), result.line().isPresent(), true);
  }

  /**
   * Searches ranges of consecutive stations, since a better profile of theirs is a better profile
   * of the line. An equal profile is taken too, which varies the line for the next range.
   */
  private Portfolio.Step levelRanges() {
    Effort effort = new Effort((long) (200_000 * Math.min(20, size *= 1.2)), run);
    int[] stationOf = new ProfileState(instance, LbAlbpData.best(run)).improve(run);
    Optional<Score> before = run.bestScore();
    while (!effort.exhausted() && instance.stations() > 1) {
      int length = Math.min(instance.stations(), 1 + Draws.extent(MAX_RANGE - 1, random));
      int from = random.nextInt(instance.stations() - length + 1);
      int[] tasks =
          IntStream.range(0, stationOf.length)
              .filter(task -> stationOf[task] >= from && stationOf[task] < from + length)
              .toArray();
      effort.spend(1000 + stationOf.length);
      if (tasks.length > 0) {
        int[] time = Arrays.stream(tasks).map(task -> instance.tasks().times()[task]).toArray();
        long[] toBeat =
            Profiles.of(
                time, Arrays.stream(tasks).map(task -> stationOf[task] - from).toArray(), length);
        toBeat[length - 1]++;
        Effort part = Effort.unlimited(run);
        ProfileSearch.below(
                instance.graph().among(tasks),
                time,
                toBeat,
                0,
                new LabelBeam.Pass(random.nextBoolean(), 30, 20, ProfileSearch.RULES, run.memory()),
                random,
                part)
            .line()
            .ifPresent(
                places ->
                    IntStream.range(0, tasks.length)
                        .forEach(index -> stationOf[tasks[index]] = from + places[index]));
        effort.spend(part.spent());
      }
    }
    run.offer(instance.line(stationOf));
    return new Portfolio.Step(
        effort.spent(), !run.bestScore().equals(before), instance.stations() > 1);
  }
}
