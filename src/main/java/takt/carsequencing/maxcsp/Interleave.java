package takt.carsequencing.maxcsp;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import takt.carsequencing.Fleet;
import takt.carsequencing.Goal;
import takt.carsequencing.RatioRule;
import takt.carsequencing.local.Layout;
import takt.core.Method;
import takt.core.Stop;
import takt.spec.sequence.Sequence;

/**
 * The paper's construction behind its lower bound: cars without options first, then each group of
 * cars, by their most restrictive option, at the first place where they fit. Only the length that
 * is built counts, since the printed formula can exceed the optimum.
 */
final class Interleave {
  private Interleave() {}

  static Method<MaxCspInstance, Sequence> method() {
    return new Method<>(
        "interleave",
        Method.Kind.CONSTRUCTIVE,
        "inserts the cars group by group, the most restricted last",
        List.of(),
        run -> {
          Goal goal = run.instance().goal(0);
          Fleet fleet = goal.fleet();
          List<RatioRule> order = MaxCspBounds.bySpacing(run.instance().orders());
          ToIntFunction<Integer> group =
              type ->
                  IntStream.range(0, fleet.rules().size())
                      .filter(option -> fleet.has(type, option))
                      .map(option -> order.indexOf(fleet.rules().get(option)))
                      .max()
                      .orElse(-1);
          Layout layout = new Layout(goal, new int[0]);
          IntStream.range(0, fleet.types())
              .boxed()
              .sorted(Comparator.comparingInt(group))
              .forEach(type -> insertAll(layout, type, run));
          run.offer(layout.sequence());
        });
  }

  private static void insertAll(Layout layout, int type, Stop stop) {
    int position = 0;
    while (layout.inPool(type) > 0 && position <= layout.length() && !stop.requested()) {
      if (layout.costWith(position, type) == 0) {
        layout.insert(position, type);
        position = 0;
      } else {
        position++;
      }
    }
  }
}
