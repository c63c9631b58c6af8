package takt.solver.carsequencing.paper;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import takt.core.Method;
import takt.core.Stop;
import takt.solver.carsequencing.bound.MaxCspBounds;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.local.ViolationState;
import takt.spec.carsequencing.MaxCspInstance;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Sequence;

/**
 * The construction behind the lower bound of Pontes: cars without options first, then each group of
 * cars, by their most restrictive option, at the first place where they fit. Only the length that
 * is built counts, since the printed formula can exceed the optimum.
 */
public final class Interleave {
  private Interleave() {}

  public static Method<MaxCspInstance, Sequence> method() {
    return new Method<>(
        "interleave",
        Method.Kind.CONSTRUCTIVE,
        "inserts the cars group by group, the most restricted last",
        List.of(),
        run -> {
          Goal goal = Goals.of(run.instance()).goal(0);
          CarTypes carTypes = goal.carTypes();
          List<RatioRule> order = MaxCspBounds.bySpacing(run.instance().orders());
          ToIntFunction<Integer> group =
              type ->
                  IntStream.range(0, carTypes.rules().size())
                      .filter(option -> carTypes.has(type, option))
                      .map(option -> order.indexOf(carTypes.rules().get(option)))
                      .max()
                      .orElse(-1);
          ViolationState state = new ViolationState(goal, new int[0]);
          IntStream.range(0, carTypes.count())
              .boxed()
              .sorted(Comparator.comparingInt(group))
              .forEach(type -> insertAll(state, type, run));
          run.offer(state.sequence());
        });
  }

  private static void insertAll(ViolationState state, int type, Stop stop) {
    int position = 0;
    while (state.inPool(type) > 0 && position <= state.length() && !stop.requested()) {
      if (state.costWith(position, type) == 0) {
        state.insert(position, type);
        position = 0;
      } else {
        position++;
      }
    }
  }
}
