package takt.solver.balancing.exact;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import takt.core.Limits;
import takt.core.Origin;
import takt.core.Run;
import takt.solver.balancing.data.GeneralData;
import takt.spec.Sense;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.GeneralChecker;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.MoveLimit;

/**
 * Finds a valid general line near one that is not valid. It allows no move at first, so that only
 * the sides, the workers and the working order change, and then twice as many each time.
 */
public final class GeneralRepair {
  private GeneralRepair() {}

  public static Optional<LineBalance> near(
      GeneralInstance instance, LineBalance broken, Limits limits) {
    CurrentStations given = new CurrentStations(broken.placeOf(instance.tasks()));
    int tasks = instance.tasks().count();
    // A search keeps one limit on moves, so the plant's own is checked afterwards.
    List<LineRule> others =
        instance.tasks().rules().stream().filter(rule -> !(rule instanceof MoveLimit)).toList();
    for (int moves = 0; moves < tasks && !limits.requested(); moves = Math.max(1, 2 * moves)) {
      List<LineRule> rules =
          Stream.concat(others.stream(), Stream.of(new MoveLimit(given, moves))).toList();
      Optional<LineBalance> line =
          anyLine(instance.under(rules), limits)
              .filter(found -> GeneralChecker.check(instance, found).valid());
      if (line.isPresent()) {
        return line;
      }
    }
    return anyLine(instance, limits);
  }

  private static Optional<LineBalance> anyLine(GeneralInstance instance, Limits limits) {
    Run<GeneralData, LineBalance> run =
        Run.standalone(
            new GeneralData(instance),
            Sense.MIN,
            line -> GeneralChecker.check(instance, line),
            limits,
            1,
            Origin.START);
    GeneralSearch.heuristic(GeneralData.byValue(run));
    return run.bestSolution();
  }
}
