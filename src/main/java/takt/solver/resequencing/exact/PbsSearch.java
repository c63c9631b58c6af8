package takt.solver.resequencing.exact;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.Layered;
import takt.search.SearchResult;
import takt.search.Widening;
import takt.solver.resequencing.bound.LevelingBound;
import takt.solver.resequencing.bound.UpstreamBound;
import takt.solver.resequencing.bound.UpstreamOptimum;
import takt.solver.resequencing.data.PbsData;
import takt.solver.resequencing.data.PbsState;
import takt.solver.resequencing.local.LevelMatch;
import takt.spec.resequencing.PbsInstance;
import takt.spec.resequencing.StoragePlan;

/** The methods of {@code crp-pbs} that need no engine. */
public final class PbsSearch {
  private static final Parameter<Integer> DRAWS =
      Parameter.integer("draws", 100, 1, Integer.MAX_VALUE, "the upstream orders tried");
  private static final Parameter<List<Integer>> WIDTHS =
      Widening.widths("10,100,1000,10000,100000");

  private static final int QUICK_DRAWS = 10;
  private static final int DRAWS_PER_TURN = 20;
  private static final int QUICK_WIDTH = 100;

  private final Run<PbsInstance, StoragePlan> run;
  private final PbsData shift;
  private final LevelingBound leveling;
  private final SplittableRandom random;
  private final UpstreamOptimum upstream;

  private PbsSearch(Run<PbsInstance, StoragePlan> run) {
    this.run = run;
    shift = new PbsData(run.instance());
    leveling = new LevelingBound(shift);
    random = new SplittableRandom(run.seed());
    upstream = new UpstreamOptimum(shift, random.split(), run.untilClosed());
    run.as("two-shops").offerBound(upstream.bound() + leveling.bound());
  }

  public static List<Method<PbsInstance, StoragePlan>> methods() {
    return List.of(
        new Method<>(
            "auto",
            Method.Kind.EXACT,
            "bound and match, then the search over ticks and its relaxation in ever wider windows",
            List.of(),
            run -> new PbsSearch(run).auto()),
        new Method<>(
            "heuristic",
            Method.Kind.CONSTRUCTIVE,
            "a few draws of bound-match",
            List.of(),
            run -> new PbsSearch(run).match(run, QUICK_DRAWS, true)),
        new Method<>(
            "bound-match",
            Method.Kind.CONSTRUCTIVE,
            "random optimal upstream orders, each matched to a best assembly order",
            List.of(DRAWS),
            run -> new PbsSearch(run).match(run, run.get(DRAWS), true)),
        new Method<>(
            "level-match",
            Method.Kind.CONSTRUCTIVE,
            "the paper's heuristic on one optimal upstream order",
            List.of(),
            run -> new PbsSearch(run).match(run, 1, false)),
        new Method<PbsInstance, StoragePlan>(
                "sequential",
                Method.Kind.CONSTRUCTIVE,
                "the best upstream order first, then the best assembly for it",
                List.of(WIDTHS),
                run -> new PbsSearch(run).sequential())
            .admitting(PbsSearch::requireLanes),
        new Method<PbsInstance, StoragePlan>(
                "astar",
                Method.Kind.EXACT,
                "A* over the ticks of the storage",
                List.of(),
                run -> new PbsSearch(run).astar())
            .admitting(PbsSearch::requireLanes));
  }

  private static void requireLanes(Run<PbsInstance, StoragePlan> run) {
    if (!LaneStorageGraph.takes(new PbsData(run.instance()))) {
      throw run.decline("its storage is too large to search", "auto");
    }
  }

  private void offer(Run<PbsInstance, StoragePlan> as, PbsState state) {
    if (shift.score(state) < run.bestOr(Long.MAX_VALUE)) {
      as.offer(state.plan(shift));
    }
  }

  /** Where a match finds no lanes, the order still goes straight through. */
  private void match(Run<PbsInstance, StoragePlan> as, int draws, boolean flexible) {
    int left = draws;
    do {
      int[] pairs = upstream.draw();
      offer(
          as,
          LevelMatch.match(shift, leveling, pairs, flexible, random)
              .orElseGet(() -> PbsState.straight(shift, pairs)));
    } while (--left > 0 && !run.requested());
  }

  private void sequential() {
    int[] pairs = upstream.draw();
    offer(run, PbsState.straight(shift, pairs));
    for (int width : run.get(WIDTHS)) {
      if (run.requested() || assemble(run, pairs, width, Effort.unlimited(run))) {
        return;
      }
    }
  }

  /** Searches the assembly for one upstream order, and says whether the search was complete. */
  private boolean assemble(
      Run<PbsInstance, StoragePlan> as, int[] pairs, int width, Effort effort) {
    LaneStorageGraph graph =
        new LaneStorageGraph(shift, leveling, new UpstreamBound(shift, run.memory()), pairs);
    Layered space = new Layered(graph);
    SearchResult result =
        BoundedDp.search(
            space,
            Math.min(width, Widening.widest(space, run.memory())),
            () -> run.bestOr(Long.MAX_VALUE),
            effort);
    result.moves().ifPresent(moves -> offer(as, graph.stateOf(moves)));
    return result.complete();
  }

  private void astar() {
    LaneStorageGraph graph =
        new LaneStorageGraph(shift, leveling, new UpstreamBound(shift, run.memory()), null);
    Widening.bestFirst(run, () -> graph, moves -> offer(run, graph.stateOf(moves))).atOnce();
  }

  private void auto() {
    Portfolio portfolio = new Portfolio().add(this::draws, 0.3);
    PoolStorageGraph pool =
        new PoolStorageGraph(shift, leveling, new UpstreamBound(shift, run.memory()));
    portfolio.add(Widening.of(run.as("pool"), () -> new Layered(pool), this::realise), 1);
    if (LaneStorageGraph.takes(shift)) {
      LaneStorageGraph graph =
          new LaneStorageGraph(shift, leveling, new UpstreamBound(shift, run.memory()), null);
      portfolio.add(
          Widening.of(
              run.as("ticks"),
              () -> new Layered(graph),
              moves -> offer(run.as("ticks"), graph.stateOf(moves))),
          1);
    }
    portfolio.run(run.threads(), run);
  }

  private Portfolio.Step draws() {
    Run<PbsInstance, StoragePlan> as = run.as("bound-match");
    Effort effort = Effort.unlimited(run);
    match(as, DRAWS_PER_TURN, true);
    if (LaneStorageGraph.takes(shift)) {
      assemble(as, upstream.draw(), QUICK_WIDTH, effort);
    }
    return new Portfolio.Step(effort.spent() + 2000L * DRAWS_PER_TURN * shift.cars, false, true);
  }

  /** A path of the relaxation may fit the lanes as it is, or with another assembly order. */
  private void realise(int[] moves) {
    Run<PbsInstance, StoragePlan> as = run.as("pool");
    PoolStorageGraph.stateOf(shift, moves).ifPresent(state -> offer(as, state));
    if (LaneStorageGraph.takes(shift)) {
      assemble(
          as,
          Arrays.stream(PoolStorageGraph.models(moves)).map(model -> shift.pairOf[model]).toArray(),
          10 * QUICK_WIDTH,
          Effort.unlimited(run));
    }
  }
}
