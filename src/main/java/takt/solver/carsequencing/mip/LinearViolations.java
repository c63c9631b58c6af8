package takt.solver.carsequencing.mip;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.carsequencing.data.RuleWindows;
import takt.solver.carsequencing.data.Windows;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/** The violations of one rule in a linear model. */
final class LinearViolations {
  private LinearViolations() {}

  /** A sum that is at least the violations of the windows, and can be just that. */
  static Sum of(RuleWindows windows, LinearModel model, String name, IntFunction<Sum> flag) {
    RatioRule rule = windows.rule();
    Counting counting = windows.counting();
    Map<Integer, Sum> flags = new HashMap<>();
    IntFunction<Sum> known = position -> flags.computeIfAbsent(position, flag::apply);
    Sum total = new Sum();
    for (int start : windows.starts()) {
      Sum excess =
          Sum.total(windows.positions(start).mapToObj(known).toArray(Sum[]::new))
              .plusConstant(-rule.max());
      long worst = Math.min(model.maxOf(excess), rule.window() - rule.max());
      String label = name + "_" + (start + rule.window());
      if (worst > 0 && Windows.perWindow(counting)) {
        int violated = model.bool(label, model.hintOf(excess) > 0);
        model.atMost(excess.plus(-worst, violated), 0);
        total.plus(1, violated);
      } else if (worst > 0) {
        if (counting == Counting.LEADING_EXCESS) {
          excess.plus(worst, known.apply(start)).plusConstant(-worst);
        }
        total.plus(1, model.above(label, 0, worst, excess));
      }
    }
    return total;
  }
}
