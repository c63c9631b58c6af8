package takt.solver.balancing.mip;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import takt.core.LinearModel.Sum;
import takt.spec.balancing.AllowedStations;
import takt.spec.balancing.Apart;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.MoveLimit;
import takt.spec.balancing.Together;

/** Adds the plant's rules to the model that has a binary per task and station. */
record LinearRules(LinearStations line) implements LineRule.Visitor {
  @Override
  public void allowedStations(AllowedStations rule) {
    line.model()
        .atLeast(
            total(Arrays.stream(rule.stations()), station -> line.isIn(rule.task(), station)), 1);
  }

  @Override
  public void together(Together rule) {
    int[] tasks = rule.group().tasks();
    for (int station = 0; station < line.target().stations(); station++) {
      for (int other = 1; other < tasks.length; other++) {
        line.model().equal(line.isIn(tasks[other], station).less(line.isIn(tasks[0], station)), 0);
      }
    }
  }

  @Override
  public void apart(Apart rule) {
    IntStream.range(0, line.target().stations())
        .forEach(
            station ->
                line.model()
                    .limit(
                        total(
                            Arrays.stream(rule.group().tasks()), task -> line.isIn(task, station)),
                        1));
  }

  @Override
  public void moveLimit(MoveLimit rule) {
    CurrentStations current = rule.current();
    Sum staying = total(current.placed(), task -> line.isIn(task, current.of(task)));
    line.model().atLeast(staying, current.placed().count() - rule.maxMoves());
  }

  private static Sum total(IntStream items, IntFunction<Sum> term) {
    return Sum.total(items.mapToObj(term).toArray(Sum[]::new));
  }
}
