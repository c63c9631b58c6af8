package takt.balancing.stability;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.balancing.Target;
import takt.balancing.simple.VectorLimit;
import takt.balancing.simple.WarmStart;
import takt.balancing.station.StationFiller;
import takt.balancing.station.Windows;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.ObjectiveProbing;

/** The methods of Shibasaki, Rossi and Gurevsky (2024). */
final class StabilityMethods {
  static final Parameter<Integer> PATIENCE =
      Parameter.integer(
          "patience", 5000, 1, Integer.MAX_VALUE, "constructions without gain that end multistart");

  private StabilityMethods() {}

  /**
   * Fills the stations with random tasks that leave a radius above the best. Where that finds no
   * line, the heuristic gives the first.
   */
  static void multistart(Run<StabilityInstance, Line> run) {
    ObjectiveProbing bracket = SimpleLine.bracket(run);
    Random random = new Random(run.seed());
    WarmStart.offerFirstLine(run);
    for (boolean gained = true; gained && bracket.open(); ) {
      Target target = run.instance().target(bracket.high());
      StationFiller filler = new StationFiller(target.graph(), VectorLimit.gaugeOf(target));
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
                  && WarmStart.offerAt(run.as("heuristic"), bracket.high()));
    }
  }

  /**
   * Algorithm 2: a radius is refuted if, with it added to the uncertain tasks, some task has no
   * station.
   */
  static void bisection(Run<StabilityInstance, Line> run) {
    multistart(run.as("multistart"));
    SimpleLine.bracket(run)
        .climbAll(
            (step, stop) ->
                Windows.of(run.instance().target(step)).anyEmpty()
                    ? SearchStatus.INFEASIBLE
                    : SearchStatus.UNKNOWN);
  }

  static void colgen(Run<StabilityInstance, Line> run) {
    bisection(run.as("bisection"));
    liftByLp(run);
  }

  static void liftByLp(Run<StabilityInstance, Line> run) {
    ObjectiveProbing bracket = SimpleLine.bracket(run);
    if (bracket.open() && run.bestSolution().isPresent()) {
      run.offerBound(
          run.instance()
              .score(RadiusLp.firstOpen(run.instance(), bracket.high() + 1, bracket.low(), run)));
    }
  }
}
