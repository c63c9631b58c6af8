package takt.solver.carsequencing.cp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.solver.carsequencing.data.RuleWindows;
import takt.solver.carsequencing.data.Windows;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/** The violations of one rule in a Choco model. */
final class ChocoViolations {
  private ChocoViolations() {}

  /** A variable that equals the violations of the windows. */
  static IntVar of(RuleWindows windows, Model model, IntFunction<IntVar> flag) {
    RatioRule rule = windows.rule();
    Counting counting = windows.counting();
    Map<Integer, IntVar> flags = new HashMap<>();
    IntFunction<IntVar> known = position -> flags.computeIfAbsent(position, flag::apply);
    List<IntVar> amounts = new ArrayList<>(List.of(model.intVar(0)));
    int[] byCars =
        IntStream.rangeClosed(0, rule.window())
            .map(cars -> Windows.amount(counting, cars, rule.max(), true))
            .toArray();
    for (int start : windows.starts()) {
      IntVar cars = model.intVar(0, rule.window());
      model.sum(windows.positions(start).mapToObj(known).toArray(IntVar[]::new), "=", cars).post();
      IntVar amount = model.intVar(0, byCars[rule.window()], true);
      model.element(amount, byCars, cars).post();
      amounts.add(
          counting == Counting.LEADING_EXCESS ? amount.mul(known.apply(start)).intVar() : amount);
    }
    IntVar total =
        model.intVar(0, Math.multiplyExact(amounts.size() - 1, byCars[rule.window()]), true);
    model.sum(amounts.toArray(IntVar[]::new), "=", total).post();
    return total;
  }
}
