package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Effort;
import takt.solver.balancing.bound.CostBounds;
import takt.solver.balancing.bound.CostLp;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.bound.TaskPrices;
import takt.solver.balancing.data.CostAlbpData;
import takt.spec.balancing.LineBalance;

/** Lifts the run's bound on the cost by column generation, with twice the effort each round. */
final class CostBoundSubsolver implements Portfolio.Subsolver {

  private static final int MAX_TURNS = 16;

  private final Run<CostAlbpData, LineBalance> run;
  private final CostAlbpData instance;
  private final CostLp lp;
  private final Consumer<double[]> prices;
  private final Consumer<TaskPrices> proved;
  private StationCounts counts;
  private long steps = CostBounds.FIRST_STEPS;
  private int turn;

  /**
   * {@code prices} hears of the tasks' prices in the LP after each round. {@code proved} hears
   * once, of those of the first round, which leaves out the rows on counts so that the tasks bear
   * all cost.
   */
  public CostBoundSubsolver(
      Run<CostAlbpData, LineBalance> run, Consumer<double[]> prices, Consumer<TaskPrices> proved) {
    this.proved = proved;
    this.run = run;
    this.prices = prices;
    instance = run.instance();
    counts = StationCounts.of(instance);
    lp = new CostLp(instance);
  }

  @Override
  public Portfolio.Step step() {
    long before = run.boundOr(0);
    Effort effort = new Effort(steps, run);
    if (turn == 1) {
      raiseCounts(effort);
    }
    lp.addColumns(run.bestSolution().orElseThrow().stationOf(instance.tasks()));
    Effort main = new Effort(steps, run);
    StationCounts none = new StationCounts(0, new int[instance.resources().size()]);
    long ceiling = run.bestOr(0);
    run.as("colgen")
        .offerBound(
            Math.min(
                ceiling,
                CostBounds.roundUp(
                    instance,
                    counts,
                    turn == 0
                        ? lp.solve(none, ceiling, 0, main)
                        : lp.solve(counts, ceiling, run.boundOr(0), main))));
    if (turn == 0) {
      proved.accept(lp.provedPrices());
    }
    prices.accept(lp.taskPrices());

    steps *= 2;
    boolean solved = CostBounds.solved(instance, counts, lp, run.boundOr(0));
    return new Portfolio.Step(
        effort.spent() + main.spent(),
        run.boundOr(0) > before,
        turn++ == 0 || (!solved && turn < MAX_TURNS));
  }

  /**
   * The same LP, with a cost of 1 on the stations or on one resource and none on the rest, bounds
   * that count.
   */
  private void raiseCounts(Effort effort) {
    int[] best = run.bestSolution().orElseThrow().stationOf(instance.tasks());
    int[] raised =
        IntStream.rangeClosed(0, counts.withResource().length)
            .map(
                item -> {
                  boolean all = item == counts.withResource().length;
                  int known = all ? counts.stations() : counts.withResource()[item];
                  CostAlbpData counting = instance.counting(all ? -1 : item);
                  if (run.requested() || counting.cost(best) <= known) {
                    return known;
                  }
                  CostLp countLp = new CostLp(counting);
                  countLp.addColumns(best);
                  Effort part = new Effort(CostBounds.FIRST_STEPS / 6, run);
                  double bound =
                      countLp.solve(
                          new StationCounts(0, new int[counting.resources().size()]),
                          counting.cost(best),
                          known,
                          part);
                  effort.spend(part.spent());
                  return (int)
                      Math.max(known, Math.min(counting.cost(best), (long) Math.ceil(bound)));
                })
            .toArray();
    counts = new StationCounts(raised[raised.length - 1], Arrays.copyOf(raised, raised.length - 1));
    run.as("counts").offerBound(counts.cost(instance));
  }
}
