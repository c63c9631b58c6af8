package takt.solver.balancing.mip;

import java.util.Arrays;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.spec.balancing.AllowedStations;
import takt.spec.balancing.Apart;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.MoveLimit;
import takt.spec.balancing.Together;

/**
 * Adds the plant's rules to a model that has only an integer per task, its station. The conflict
 * model of a long line takes that form.
 */
record StationNumberRules(LinearModel model, Sum[] station, int stations)
    implements LineRule.Visitor {
  @Override
  public void allowedStations(AllowedStations rule) {
    int[] within = Arrays.stream(rule.stations()).filter(each -> each < stations).toArray();
    model.equal(
        station[rule.task()].less(LinearModel.number(model.oneOf("allowed", stations, within, 0))),
        0);
  }

  @Override
  public void together(Together rule) {
    int[] tasks = rule.group().tasks();
    Arrays.stream(tasks)
        .skip(1)
        .forEach(task -> model.equal(station[task].less(station[tasks[0]]), 0));
  }

  /** A binary for each pair says which of the two comes first. */
  @Override
  public void apart(Apart rule) {
    int[] tasks = rule.group().tasks();
    for (int one = 0; one < tasks.length; one++) {
      for (int other = 0; other < one; other++) {
        Sum distance =
            station[tasks[one]]
                .less(station[tasks[other]])
                .plus(stations, model.bool("first", false));
        model.atLeast(distance, 1);
        model.atMost(distance, stations - 1L);
      }
    }
  }

  @Override
  public void moveLimit(MoveLimit rule) {
    Sum moves = new Sum();
    for (int task : rule.current().placed().toArray()) {
      int moved = model.bool("moved" + task, false);
      int current = rule.current().of(task);
      long reach = Math.max(stations, current);
      model.atMost(station[task].copy().plus(-reach, moved), current);
      model.atLeast(station[task].copy().plus(reach, moved), current);
      moves.plus(1, moved);
    }
    model.atMost(moves, rule.maxMoves());
  }
}
