package takt.solver.balancing.cp;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Random;
import java.util.function.Function;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.balancing.data.Ranking;
import takt.solver.balancing.data.RebalanceData;
import takt.solver.balancing.data.Windows;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LineRule;

/** The Choco model of rebalancing: the station formulation, and the cost of its moves. */
public final class ChocoMoves {
  private final RebalanceData instance;
  private final ChocoStations line;
  private final CurrentStations current;
  private final IntVar[] station;
  private final IntVar cost;

  ChocoMoves(RebalanceData instance, ChocoStations line, long ceiling) {
    this.instance = instance;
    this.line = line;
    current = instance.tasks().current();
    station = line.stationVariables();
    cost = payForMoves(ceiling);
  }

  /** Minimises the cost, up to a ceiling, of a line within some windows. */
  public static ChocoFormulation<int[]> of(
      RebalanceData instance, Windows windows, long ceiling, Random random) {
    ChocoMoves moves =
        new ChocoMoves(instance, ChocoStations.of(instance.target(), windows), ceiling);
    moves.line.model().setObjective(Model.MINIMIZE, moves.cost);
    return moves.formulation(random, stationOf -> stationOf);
  }

  IntVar cost() {
    return cost;
  }

  /**
   * It goes down today's line, and in each station from the longest task to the shortest. A task
   * stays if it can, and otherwise goes to the nearest station. New tasks come last.
   */
  <S> ChocoFormulation<S> formulation(Random random, Function<int[], S> decode) {
    double[] lengths = StationBranching.shaken(instance.target().limit().taskShares(), random);
    int[] order =
        Ranking.falling(
            station.length,
            task ->
                lengths[task] / 2
                    - (current.of(task) == LineRule.NO_STATION
                        ? Integer.MAX_VALUE
                        : current.of(task)));
    IdentityHashMap<IntVar, Integer> today = new IdentityHashMap<>();
    Arrays.stream(order).forEach(task -> today.put(station[task], current.of(task)));
    return new ChocoFormulation<>(
        line.model(),
        Choco.inOrder(
            Arrays.stream(order).mapToObj(task -> station[task]).toArray(IntVar[]::new),
            variable -> nearest(variable, today.getOrDefault(variable, 0))),
        () -> decode.apply(Choco.values(station)));
  }

  private IntVar payForMoves(long ceiling) {
    Model model = line.model();
    BoolVar[] moved =
        current
            .placed()
            .mapToObj(task -> model.isNeq(station[task], current.of(task)))
            .toArray(BoolVar[]::new);
    IntVar total = model.intVar("cost", 0, (int) ceiling, true);
    model
        .scalar(
            moved, current.placed().map(task -> instance.moveCosts()[task]).toArray(), "=", total)
        .post();
    return total;
  }

  private static int nearest(IntVar variable, int station) {
    long above = variable.nextValue(station - 1);
    long below = variable.previousValue(station + 1);
    return (int) (above - station <= station - below ? above : below);
  }
}
