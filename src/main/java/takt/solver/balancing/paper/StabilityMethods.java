package takt.solver.balancing.paper;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.RadiusLp;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.StabilityData;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.solver.balancing.exact.NarrowBeams;
import takt.solver.balancing.local.FirstLine;
import takt.spec.balancing.LineBalance;

/** The methods of Shibasaki, Rossi and Gurevsky (2024). */
public final class StabilityMethods {
  public static final Parameter<Integer> PATIENCE =
      Parameter.integer(
          "patience", 5000, 1, Integer.MAX_VALUE, "constructions without gain that end multistart");

  private StabilityMethods() {}

  /**
   * Fills the stations with random tasks that leave a radius above the best. Where that finds no
   * line, the heuristic gives the first.
   */
  public static void multistart(Run<StabilityData, LineBalance> run) {
    ObjectiveProbing probing = ProbedLine.probing(run);
    Random random = new Random(run.seed());
    FirstLine.offer(run);
    for (boolean gained = true; gained && probing.open(); ) {
      Target target = run.instance().target(probing.high());
      StationFiller filler = new StationFiller(target.graph(), target.limit().openStation());
      Optional<int[]> line =
          IntStream.range(0, run.get(PATIENCE))
              .takeWhile(round -> !run.requested())
              .mapToObj(
                  round ->
                      filler.fillLine(
                          target.stations(),
                          (candidates, count, station) -> candidates[random.nextInt(count)]))
              .flatMap(Optional::stream)
              .findFirst();
      line.ifPresent(stationOf -> run.offer(run.instance().line(stationOf)));
      gained =
          line.isPresent()
              || (run.bestSolution().isEmpty()
                  && NarrowBeams.offerAt(run.as("heuristic"), probing.high()));
    }
  }

  /**
   * Algorithm 2: a radius is refuted if, with it added to the uncertain tasks, some task has no
   * station.
   */
  public static void bisection(Run<StabilityData, LineBalance> run) {
    multistart(run.as("multistart"));
    ProbedLine.probing(run)
        .climbAll(
            (step, stop) ->
                Windows.of(run.instance().target(step)).anyEmpty()
                    ? SearchStatus.INFEASIBLE
                    : SearchStatus.UNKNOWN);
  }

  public static void colgen(Run<StabilityData, LineBalance> run) {
    bisection(run.as("bisection"));
    liftByLp(run);
  }

  public static void liftByLp(Run<StabilityData, LineBalance> run) {
    ObjectiveProbing probing = ProbedLine.probing(run);
    if (probing.open() && run.bestSolution().isPresent()) {
      run.offerBound(
          run.instance()
              .score(RadiusLp.firstOpen(run.instance(), probing.high() + 1, probing.low(), run)));
    }
  }
}
