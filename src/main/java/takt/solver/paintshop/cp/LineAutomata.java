package takt.solver.paintshop.cp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.solver.paintshop.data.Blocks;
import takt.solver.paintshop.data.PaintFragment;
import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Conveyor;

/**
 * The rules along the line as automata. Each starts where the line before leaves it, and skips
 * unused cells.
 */
final class LineAutomata {
  private static final int REJECT = AutomatonPropagator.REJECT;

  private final Model model;
  private final PaintFragment fragment;
  private final Conveyor conveyor;
  private final IntVar[][] types;
  private final IntVar[][] colors;

  /** The length of the block that is open at the start. */
  private final int open;

  LineAutomata(PaintVariables variables) {
    model = variables.model;
    fragment = variables.fragment;
    conveyor = fragment.plant.conveyor();
    types = variables.type;
    colors = variables.color;
    open = Blocks.lastLength(fragment.typesBefore);
  }

  /**
   * One automaton for all rules on types. Its state is the type of the open block, and its length
   * as far as a rule depends on it.
   */
  void allBlockRules() {
    int stride = conveyor.types().size() + 1;
    regular(
        types,
        stride - 1,
        counted(fragment.lastType(), open) * stride + fragment.lastType() + 1,
        (state, next) -> {
          int type = state % stride - 1;
          int length = state / stride;
          if (next != type) {
            return Blocks.faultsAtChange(conveyor, type, length, next) > 0
                ? REJECT
                : stride + next + 1;
          }
          return length >= conveyor.type(type).maxBlock()
              ? REJECT
              : counted(type, length + 1) * stride + next + 1;
        },
        state ->
            fragment.openEnd()
                || Blocks.faultsAtChange(conveyor, state % stride - 1, state / stride, -1) == 0);
  }

  private int counted(int type, int length) {
    return type < 0
        ? 0
        : Math.min(
            length,
            binds(conveyor.type(type))
                ? conveyor.type(type).maxBlock()
                : conveyor.type(type).minBlock());
  }

  private boolean binds(CarrierType type) {
    return type.maxBlock() < open + fragment.cells();
  }

  /** An automaton for each rule of one type. */
  void rulesOfType(int type) {
    CarrierType rules = conveyor.type(type);
    int symbols = conveyor.types().size();
    int start = type == fragment.lastType() ? open : 0;
    rules.forbiddenNext().stream()
        .forEach(
            forbidden ->
                regular(
                    types,
                    symbols,
                    Math.min(1, start),
                    (after, next) ->
                        after == 1 && next == forbidden ? REJECT : next == type ? 1 : 0,
                    state -> true));
    int min = Math.min(rules.minBlock(), open + fragment.cells() + 1);
    if (min > 1) {
      regular(
          types,
          symbols,
          Math.min(start, min),
          (length, next) ->
              next == type ? Math.min(min, length + 1) : length % min == 0 ? 0 : REJECT,
          length -> fragment.openEnd() || length % min == 0);
    }
    if (binds(rules)) {
      regular(
          types,
          symbols,
          Math.min(start, rules.maxBlock()),
          (length, next) -> next != type ? 0 : length < rules.maxBlock() ? length + 1 : REJECT,
          length -> true);
    }
  }

  /**
   * The automaton of a forbidden colour sequence. Its state is how many more carriers must pass
   * before the second colour is allowed.
   */
  void gap(ColorRules.Pair rule) {
    regular(
        colors,
        fragment.plant.colors(),
        rule.amount() - fragment.passedSince(rule.from(), rule.amount()),
        (left, next) ->
            next == rule.to() && left > 0
                ? REJECT
                : next == rule.from() ? rule.amount() : Math.max(0, left - 1),
        left -> true);
  }

  /** Lists the states that can be reached from the start, and leads them from round to round. */
  private void regular(
      IntVar[][] rounds, int symbols, int start, IntBinaryOperator step, IntPredicate accepts) {
    List<Integer> states = new ArrayList<>(List.of(start));
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(start, 0, REJECT, REJECT));
    List<int[]> successors = new ArrayList<>();
    for (int number = 0; number < states.size(); number++) {
      int[] row = new int[symbols + 1];
      row[0] = number;
      for (int symbol = 0; symbol < symbols; symbol++) {
        row[symbol + 1] =
            numbers.computeIfAbsent(
                step.applyAsInt(states.get(number), symbol),
                state -> {
                  states.add(state);
                  return states.size() - 1;
                });
      }
      successors.add(row);
    }
    int[][] next = successors.toArray(int[][]::new);
    IntVar state = model.intVar(0);
    for (IntVar[] cells : rounds) {
      IntVar before = state;
      state = model.intVar(0, next.length - 1, false);
      AutomatonPropagator.constraint(next, before, cells, state).post();
    }
    for (int number = 0; number < next.length; number++) {
      if (!accepts.test(states.get(number))) {
        model.arithm(state, "!=", number).post();
      }
    }
  }
}
