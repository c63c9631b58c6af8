package takt.solver.resequencing.exact;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.Widening;
import takt.solver.resequencing.bound.LaneSubsetTable;
import takt.solver.resequencing.data.CrpData;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.CrpInstance;
import takt.spec.sequence.Sequence;

/** The best-first search of {@code crp} over the states of the buffer. */
public final class CrpSearch {
  private static final Parameter<Set<CrpGraph.Rule>> OFF = Parameter.off(CrpGraph.Rule.class);

  private static final int QUICK_WIDTH = 20;
  private static final int TABLES = 12;
  private static final long FIRST_ENTRIES = 20_000;
  private static final int MEMORY_SHARE = 8;

  private final Run<CrpInstance, Sequence> run;
  private final CrpData buffer;
  private final boolean wholeColors;
  private volatile List<LaneSubsetTable> tables = List.of();

  private CrpSearch(Run<CrpInstance, Sequence> run, boolean wholeColors) {
    this.run = run;
    this.wholeColors = wholeColors;
    buffer = new CrpData(run.instance(), wholeColors);
  }

  public static List<Method<CrpInstance, Sequence>> methods() {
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
            run -> new CrpSearch(run, true).heuristic()),
        new Method<>(
            "astar",
            Method.Kind.EXACT,
            "A* by whole colours, bounded by tables for a few lanes",
            List.of(OFF),
            run -> new CrpSearch(run, !run.get(OFF).contains(CrpGraph.Rule.WHOLE_COLORS)).astar()));
  }

  public static long byTables(CrpInstance instance, Stop stop) {
    CrpData buffer = new CrpData(instance, true);
    List<LaneSubsetTable> tables =
        LaneSubsetTable.build(
            buffer, TABLES, 50 * FIRST_ENTRIES, new SplittableRandom(1), Effort.unlimited(stop));
    return tables.stream()
        .mapToLong(table -> table.after(new int[buffer.lanes()], Changeovers.NONE))
        .max()
        .orElse(0);
  }

  private void offer(int[] picks) {
    run.offer(Cars.sequence(run.instance().cars(), buffer.order(picks)));
  }

  private void heuristic() {
    offer(buffer.byGreedyRule());
    widening().through(List.of(QUICK_WIDTH));
  }

  private Widening widening() {
    CrpGraph decoder = new CrpGraph(buffer, List.of(), wholeColors);
    return Widening.bestFirst(
        run, () -> new CrpGraph(buffer, tables, wholeColors), moves -> offer(decoder.picks(moves)));
  }

  private void astar() {
    if (!run.get(OFF).contains(CrpGraph.Rule.TABLES)) {
      tables =
          LaneSubsetTable.build(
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
    long most = Math.min(1L << 26, run.memory() / MEMORY_SHARE / Integer.BYTES / TABLES);
    long[] entries = {FIRST_ENTRIES};
    Portfolio.Subsolver larger =
        () -> {
          Effort effort = Effort.unlimited(run);
          tables =
              LaneSubsetTable.build(buffer, TABLES, Math.min(most, entries[0]), random, effort);
          boolean goesOn = entries[0] < most;
          entries[0] *= 11;
          return new Portfolio.Step(effort.spent(), false, goesOn);
        };
    new Portfolio().add(larger, 1).add(widening(), 1).run(run.threads(), run);
  }
}
