package takt.resequencing.crp;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.Stop;
import takt.resequencing.Cars;
import takt.resequencing.Changeovers;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.SearchResult;
import takt.search.Widening;
import takt.spec.sequence.Sequence;

/** The methods of {@code crp} that search the states of the buffer. */
final class CrpSearch {
  private static final Parameter<Set<ColorGraph.Rule>> OFF =
      Parameter.choices("off", ColorGraph.Rule.class, "rules to switch off");
  private static final Parameter<ColorBounds.Kind> BOUND =
      Parameter.choice("bound", ColorBounds.Kind.LB3, "the bound of a state");
  private static final Parameter<Integer> SIGMA =
      Parameter.integer(
          "sigma",
          0,
          0,
          1_000_000,
          "cheapest changes by which a state may trail its level; 0 takes 2 for equal costs and else 3");

  private static final int QUICK_WIDTH = 20;
  private static final int TABLES = 12;
  private static final long FIRST_ENTRIES = 20_000;
  private static final int HEAP_SHARE = 8;

  private final Run<CrpInstance, Sequence> run;
  private final Buffer buffer;
  private final boolean wholeColors;
  private volatile List<LaneTable> tables = List.of();

  private CrpSearch(Run<CrpInstance, Sequence> run, boolean wholeColors) {
    this.run = run;
    this.wholeColors = wholeColors;
    buffer = new Buffer(run.instance(), wholeColors);
  }

  static List<Method<CrpInstance, Sequence>> methods() {
    return List.of(
        new Method<>(
            "auto",
            Method.Kind.EXACT,
            "best-first search in ever wider windows, beside ever larger tables",
            List.of(),
            run -> new CrpSearch(run.as("astar"), true).auto()),
        new Method<>(
            "heuristic",
            Method.Kind.CONSTRUCTIVE,
            "the simple rule, then a narrow best-first search",
            List.of(),
            run -> new CrpSearch(run, true).greedy().widening().through(List.of(QUICK_WIDTH))),
        new Method<>(
            "astar",
            Method.Kind.EXACT,
            "A* by whole colours, bounded by tables for a few lanes",
            List.of(OFF),
            run ->
                new CrpSearch(run, !run.get(OFF).contains(ColorGraph.Rule.WHOLE_COLORS)).astar()),
        new Method<>(
            "dp",
            Method.Kind.EXACT,
            "the plain dynamic program of Ko et al., car by car",
            List.of(),
            run -> new CrpSearch(run, false).dp()),
        new Method<>(
            "adp",
            Method.Kind.EXACT,
            "the paper's accelerated dynamic program",
            List.of(BOUND, SIGMA),
            run -> new CrpSearch(run, true).approximate().accelerated()),
        new Method<>(
            "ab",
            Method.Kind.CONSTRUCTIVE,
            "approximate bounding: only the states near their level's best",
            List.of(BOUND, SIGMA),
            run -> new CrpSearch(run, true).approximate()),
        new Method<>(
            "greedy",
            Method.Kind.CONSTRUCTIVE,
            "stays on the colour, or takes the cheapest change",
            List.of(),
            run -> new CrpSearch(run, true).greedy()));
  }

  static long byTables(CrpInstance instance, Stop stop) {
    Buffer buffer = new Buffer(instance, true);
    List<LaneTable> tables =
        LaneTable.build(
            buffer, TABLES, 50 * FIRST_ENTRIES, new SplittableRandom(1), Effort.unlimited(stop));
    return tables.stream()
        .mapToLong(table -> table.after(new int[buffer.lanes()], Changeovers.NONE))
        .max()
        .orElse(0);
  }

  private void offer(int[] picks) {
    run.offer(Cars.sequence(run.instance().cars(), buffer.order(picks)));
  }

  private CrpSearch greedy() {
    int[] picks = new int[buffer.blocks];
    buffer.complete(new int[buffer.lanes()], Changeovers.NONE, picks);
    offer(picks);
    return this;
  }

  private Widening widening() {
    ColorGraph decoder = new ColorGraph(buffer, List.of(), wholeColors);
    return Widening.bestFirst(
        run,
        () -> new ColorGraph(buffer, tables, wholeColors),
        moves -> offer(decoder.picks(moves)));
  }

  private void astar() {
    if (!run.get(OFF).contains(ColorGraph.Rule.TABLES)) {
      tables =
          LaneTable.build(
              buffer,
              TABLES,
              FIRST_ENTRIES,
              new SplittableRandom(run.seed()),
              Effort.unlimited(run));
    }
    widening().atOnce();
  }

  private void auto() {
    SplittableRandom random = new SplittableRandom(run.seed());
    long most =
        Math.min(1L << 26, Runtime.getRuntime().maxMemory() / HEAP_SHARE / Integer.BYTES / TABLES);
    long[] entries = {FIRST_ENTRIES};
    Portfolio.Subsolver larger =
        () -> {
          Effort effort = Effort.unlimited(run);
          tables = LaneTable.build(buffer, TABLES, Math.min(most, entries[0]), random, effort);
          boolean goesOn = entries[0] < most;
          entries[0] *= 11;
          return new Portfolio.Step(effort.spent(), false, goesOn);
        };
    new Portfolio().add(larger, 1).add(widening(), 1).run(run.threads(), run);
  }

  /** It has no bound, so it uses no cut-off either. */
  private void dp() {
    LaneSpace space = new LaneSpace(buffer, (taken, last) -> 0, null, Long.MAX_VALUE);
    SearchResult passage =
        BoundedDp.search(
            space,
            Widening.widest(space, run.memory()),
            () -> Long.MAX_VALUE,
            Effort.unlimited(run));
    passage.moves().ifPresent(this::offer);
    run.offerBound(passage.bound());
  }

  private CrpSearch approximate() {
    int cheapest = buffer.costs.cheapest();
    long sigma = run.get(SIGMA) > 0 ? run.get(SIGMA) : cheapest == buffer.costs.dearest() ? 2 : 3;
    greedy();
    LaneSpace space =
        new LaneSpace(
            buffer, new ColorBounds(buffer).paper(run.get(BOUND)), this::offer, sigma * cheapest);
    BoundedDp.search(
            space,
            Widening.widest(space, run.memory()),
            () -> run.bestOr(Long.MAX_VALUE),
            Effort.unlimited(run))
        .moves()
        .ifPresent(this::offer);
    return this;
  }

  private void accelerated() {
    Widening.of(
            run,
            () ->
                new LaneSpace(
                    buffer,
                    new ColorBounds(buffer).paper(run.get(BOUND)),
                    this::offer,
                    Long.MAX_VALUE),
            this::offer)
        .atOnce();
  }
}
