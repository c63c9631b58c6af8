package takt.solver.resequencing.mip;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.resequencing.data.RfapFragment;
import takt.solver.resequencing.data.RfapState;
import takt.spec.Sense;
import takt.spec.resequencing.RfapInstance;

/**
 * The linear model of {@code rfap}: a car and a colour for each position, and the runs that start.
 */
public final class RfapLinearModel {
  private final RfapFragment fragment;
  private final RfapInstance instance;
  private final RfapState state;
  private final int from;
  private final int to;

  public RfapLinearModel(RfapFragment fragment) {
    this.fragment = fragment;
    instance = fragment.instance;
    state = fragment.state;
    from = fragment.from;
    to = fragment.to;
  }

  public Formulation<RfapState> formulation() {
    LinearModel model = new LinearModel(fragment.hinted);
    Sum[][] holds = new Sum[to - from][];
    Sum[][] paints = new Sum[to - from][];
    Arrays.setAll(
        holds, at -> model.oneOf("car_" + (from + at + 1), to - from, fragment.candidates(at), at));
    Arrays.setAll(
        paints,
        at ->
            model.oneOf(
                "color_" + (from + at + 1),
                instance.colors().size(),
                fragment.colors,
                state.colors[from + at]));
    Sum cost = new Sum();
    for (int each = 0; each < holds.length; each++) {
      int at = each;
      model.equal(LinearModel.column(holds, at), 1);
      for (int color : fragment.colors) {
        Sum allowed =
            Sum.total(
                IntStream.range(0, holds.length)
                    .filter(slot -> instance.allows(state.cars[from + slot], color))
                    .mapToObj(slot -> holds[at][slot])
                    .toArray(Sum[]::new));
        model.limit(paints[at][color].less(allowed), 0);
        Sum previous =
            at == 0 ? Sum.constant(color == fragment.before ? 1 : 0) : paints[at - 1][color];
        cost.plus(
            instance.costs().get(color),
            model.above(
                "starts_%d_%d".formatted(from + at + 1, color + 1),
                0,
                1,
                paints[at][color].less(previous)));
      }
    }
    if (fragment.after >= 0) {
      cost.plus(-instance.costs().get(fragment.after), paints[paints.length - 1][fragment.after]);
    }
    model.optimise(Sense.MIN, cost.plusConstant(state.cost(instance) - model.hintOf(cost)));
    return new Formulation<>(
        model,
        values ->
            fragment.filled(
                at -> LinearModel.chosen(holds[at], values),
                at -> LinearModel.chosen(paints[at], values)));
  }
}
