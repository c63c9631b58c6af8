package takt.solver.balancing.cp;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.spec.balancing.AllowedStations;
import takt.spec.balancing.Apart;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.MoveLimit;
import takt.spec.balancing.TaskGroup;
import takt.spec.balancing.Together;

/** Posts the plant's rules on the station variables of a Choco model. */
record ChocoRules(Model model, IntVar[] station) implements LineRule.Visitor {
  @Override
  public void allowedStations(AllowedStations rule) {
    model.member(station[rule.task()], rule.stations()).post();
  }

  @Override
  public void together(Together rule) {
    IntVar[] stations = stationsOf(rule.group());
    Arrays.stream(stations).skip(1).forEach(other -> model.arithm(other, "=", stations[0]).post());
  }

  @Override
  public void apart(Apart rule) {
    model.allDifferent(stationsOf(rule.group())).post();
  }

  @Override
  public void moveLimit(MoveLimit rule) {
    BoolVar[] moved =
        rule.current()
            .placed()
            .mapToObj(task -> model.arithm(station[task], "!=", rule.current().of(task)).reify())
            .toArray(BoolVar[]::new);
    model.sum(moved, "<=", Math.min(station.length, rule.maxMoves())).post();
  }

  private IntVar[] stationsOf(TaskGroup group) {
    return Arrays.stream(group.tasks()).mapToObj(task -> station[task]).toArray(IntVar[]::new);
  }
}
