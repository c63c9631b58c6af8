package takt.solver.paintshop.cp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton;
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
final class ChocoAutomata {
  private static final int REJECT = -1;

  private final Model model;
  private final PaintFragment fragment;
  private final Conveyor conveyor;
  private final IntVar[] types;

  /** The length of the block that is open at the start. */
  private final int open;

  private ChocoAutomata(ChocoPainting painting) {
    model = painting.model;
    fragment = painting.fragment;
    conveyor = fragment.plant.conveyor();
    types = ChocoPainting.flat(painting.type);
    open = Blocks.lastLength(fragment.typesBefore);
  }

  /** If {@code merged}, one automaton holds every rule on the types; otherwise each has its own. */
  static void post(ChocoPainting painting, boolean merged) {
    ChocoAutomata automata = new ChocoAutomata(painting);
    if (!painting.fragment.typesFixed()) {
      if (merged) {
        automata.allBlockRules();
      } else {
        IntStream.range(0, automata.conveyor.types().size()).forEach(automata::rulesOfType);
      }
    }
    painting
        .fragment
        .plant
        .colorRules()
        .gaps()
        .forEach(rule -> automata.gap(rule, ChocoPainting.flat(painting.color)));
  }

  /**
   * One automaton for all rules on types. Its state is the type of the open block, and its length
   * as far as a rule depends on it.
   */
  private void allBlockRules() {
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
    return type.maxBlock() < open + types.length;
  }

  private void rulesOfType(int type) {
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
    int min = Math.min(rules.minBlock(), open + types.length + 1);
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
  private void gap(ColorRules.Pair rule, IntVar[] colors) {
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

  private void regular(
      IntVar[] cells, int symbols, int start, IntBinaryOperator step, IntPredicate accepts) {
    FiniteAutomaton automaton = new FiniteAutomaton();
    List<Integer> states = new ArrayList<>(List.of(start));
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(start, automaton.addState()));
    automaton.setInitialState(0);
    for (int number = 0; number < states.size(); number++) {
      if (accepts.test(states.get(number))) {
        automaton.setFinal(number);
      }
      automaton.addTransition(number, number, 0);
      for (int symbol = 0; symbol < symbols; symbol++) {
        int next = step.applyAsInt(states.get(number), symbol);
        if (next != REJECT) {
          automaton.addTransition(
              number,
              numbers.computeIfAbsent(
                  next,
                  state -> {
                    states.add(state);
                    return automaton.addState();
                  }),
              symbol + 1);
        }
      }
    }
    model.regular(cells, automaton).post();
  }
}
