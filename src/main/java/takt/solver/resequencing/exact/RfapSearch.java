package takt.solver.resequencing.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.AStar;
import takt.search.Effort;
import takt.search.SearchResult;
import takt.search.Widening;
import takt.solver.resequencing.bound.ColorCover;
import takt.solver.resequencing.data.RfapState;
import takt.solver.resequencing.paper.SingleTableDp;
import takt.spec.resequencing.ColoredSequence;
import takt.spec.resequencing.RfapInstance;

/** The methods of {@code rfap} that need no engine. */
public final class RfapSearch {
  private static final Parameter<Set<RfapBatchGraph.Rule>> OFF =
      Parameter.off(RfapBatchGraph.Rule.class);
  private static final int QUICK_WIDTH = 10;

  /** Suffixes are solved from every so many arrivals. */
  private static final int SUFFIX_STRIDE = 4;

  private final Run<RfapInstance, ColoredSequence> run;
  private final RfapInstance instance;
  private final int[] arrivals;
  private volatile long[] suffixes;

  private RfapSearch(Run<RfapInstance, ColoredSequence> run) {
    this.run = run;
    instance = run.instance();
    arrivals = IntStream.range(0, instance.cars().size()).toArray();
    suffixes = new long[arrivals.length + 1];
  }

  public static List<Method<RfapInstance, ColoredSequence>> methods() {
    return List.of(
        new Method<>(
            "auto",
            Method.Kind.EXACT,
            "the search by runs in ever wider windows, beside the optima of the suffixes",
            List.of(),
            run -> new RfapSearch(run.as("batch-dp")).batches(Set.of())),
        constructive(
            "heuristic",
            "the best colours, then the search by runs in a narrow window",
            search -> search.passes(0).widening(true).through(List.of(QUICK_WIDTH))),
        new Method<>(
            "batch-dp",
            Method.Kind.EXACT,
            "the search by runs",
            List.of(OFF),
            run -> new RfapSearch(run).batches(run.get(OFF))),
        constructive(
            "color-dp",
            "the best colours for the order of arrival; exact with no table",
            search -> search.passes(0)),
        constructive(
            "single-table-dp",
            "the best use of one table; exact with one",
            search -> search.passes(1)),
        constructive(
            "decomposition",
            "that once per table",
            search -> search.passes(search.instance.usefulTables())),
        constructive(
            "set-cover",
            "runs in the cheapest colours that serve all cars; exact with a table per car",
            RfapSearch::cover),
        constructive(
            "greedy",
            "the plant's rule: keep the order, and the colour while it is allowed",
            RfapSearch::greedy));
  }

  private static Method<RfapInstance, ColoredSequence> constructive(
      String name, String description, Consumer<RfapSearch> body) {
    return new Method<>(
        name,
        Method.Kind.CONSTRUCTIVE,
        description,
        List.of(),
        run -> body.accept(new RfapSearch(run)));
  }

  private long offer(RfapState state) {
    return run.offer(state.solution(instance));
  }

  private void greedy() {
    offer(RfapState.byPlantRule(instance));
  }

  private void cover() {
    ColorCover cover = new ColorCover(instance, run);
    offer(
        RfapBatchGraph.replay(instance, car -> RfapState.cheapest(instance, car, cover.colors())));
    run.offerBound(cover.bound());
  }

  /** Each pass lets a car gain one place. Up to one table, the passes try every order. */
  private RfapSearch passes(int wanted) {
    int[] order = arrivals;
    long cost = offer(SingleTableDp.color(instance, order));
    int done = 0;
    for (; done < Math.min(wanted, instance.usefulTables()); done++) {
      Optional<int[]> passed = SingleTableDp.reorder(instance, order, run);
      if (passed.isEmpty()) {
        break;
      }
      order = passed.get();
      cost = offer(SingleTableDp.color(instance, order));
    }
    if (done <= 1 && done == instance.usefulTables()) {
      run.offerBound(cost);
    }
    return this;
  }

  private Widening widening(boolean clears) {
    return Widening.bestFirst(
        run,
        () -> new RfapBatchGraph(instance, 0, suffixes, clears),
        colors -> {
          int[] next = {0};
          offer(RfapBatchGraph.replay(instance, car -> colors[next[0]++]));
        });
  }

  private void batches(Set<RfapBatchGraph.Rule> off) {
    boolean clears = !off.contains(RfapBatchGraph.Rule.CLEARED);
    Portfolio portfolio = new Portfolio().add(widening(clears), 1);
    if (!off.contains(RfapBatchGraph.Rule.SUFFIXES)) {
      portfolio.add(suffixes(clears), 1);
    }
    portfolio.run(run.threads(), run);
  }

  /**
   * Solves ever longer suffixes, each bounded by the shorter ones. The longest is the whole day.
   */
  private Portfolio.Subsolver suffixes(boolean clears) {
    int[] first = {arrivals.length};
    return () -> {
      first[0] = Math.max(0, first[0] - SUFFIX_STRIDE);
      Effort effort = Effort.unlimited(run);
      SearchResult result =
          AStar.search(
              new RfapBatchGraph(instance, first[0], suffixes, clears),
              AStar.UNLIMITED,
              () -> run.bestOr(Long.MAX_VALUE),
              effort,
              run.memory());
      long[] raised = suffixes.clone();
      Arrays.fill(
          raised,
          0,
          first[0] + 1,
          Math.max(raised[first[0]], Math.min(result.bound(), run.bestOr(Long.MAX_VALUE))));
      suffixes = raised;
      run.offerBound(raised[0]);
      return new Portfolio.Step(effort.spent(), false, first[0] > 0 && result.complete());
    };
  }
}
