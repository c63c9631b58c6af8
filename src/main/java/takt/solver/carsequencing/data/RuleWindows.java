package takt.solver.carsequencing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/**
 * The violations of one rule in an engine's model, from a flag per position. It serves the problems
 * whose positions are not those of a {@link GoalFragment}: several plans, or yesterday's cars in
 * front.
 */
public final class RuleWindows {
  private final RatioRule rule;
  private final Counting counting;
  private final int[] starts;

  /**
   * The windows that start from {@code firstStart} to {@code lastStart} and hold an open position.
   */
  public RuleWindows(
      RatioRule rule, Counting counting, int firstStart, int lastStart, SequenceFragment fragment) {
    this.rule = rule;
    this.counting = counting;
    starts =
        IntStream.rangeClosed(
                Math.max(firstStart, fragment.from() + 1 - rule.window()),
                Math.min(lastStart, fragment.to() - 1))
            .filter(start -> fragment.isOpenWithin(Math.max(0, start), start + rule.window()))
            .toArray();
  }

  /** Their violations where every flag is known. */
  public long value(IntUnaryOperator flag) {
    return Arrays.stream(starts)
        .mapToLong(
            start ->
                counting.amount(
                    positions(start).map(flag).sum(), rule.max(), flag.applyAsInt(start) == 1))
        .sum();
  }

  /** A sum that is at least their violations, and can be just that. */
  public Sum linear(LinearModel model, String name, IntFunction<Sum> flag) {
    Map<Integer, Sum> flags = new HashMap<>();
    IntFunction<Sum> known = position -> flags.computeIfAbsent(position, flag::apply);
    Sum total = new Sum();
    for (int start : starts) {
      Sum excess =
          Sum.total(positions(start).mapToObj(known).toArray(Sum[]::new)).plusConstant(-rule.max());
      long worst = Math.min(model.maxOf(excess), rule.window() - rule.max());
      String label = name + "_" + (start + rule.window());
      if (worst > 0 && counting.perWindow()) {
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

  /** A variable that equals their violations. */
  public IntVar choco(Model model, IntFunction<IntVar> flag) {
    Map<Integer, IntVar> flags = new HashMap<>();
    IntFunction<IntVar> known = position -> flags.computeIfAbsent(position, flag::apply);
    List<IntVar> amounts = new ArrayList<>(List.of(model.intVar(0)));
    int[] byCars =
        IntStream.rangeClosed(0, rule.window())
            .map(cars -> counting.amount(cars, rule.max(), true))
            .toArray();
    for (int start : starts) {
      IntVar cars = model.intVar(0, rule.window());
      model.sum(positions(start).mapToObj(known).toArray(IntVar[]::new), "=", cars).post();
      IntVar amount = model.intVar(0, byCars[rule.window()], true);
      model.element(amount, byCars, cars).post();
      amounts.add(
          counting == Counting.LEADING_EXCESS ? amount.mul(known.apply(start)).intVar() : amount);
    }
    IntVar total = model.intVar(0, Math.multiplyExact(starts.length, byCars[rule.window()]), true);
    model.sum(amounts.toArray(IntVar[]::new), "=", total).post();
    return total;
  }

  private IntStream positions(int start) {
    return IntStream.range(start, start + rule.window());
  }
}
