package takt.solver.paintshop.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelector;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The orders in which a Choco model is searched. */
public final class Branching {
  /** The paper's orders of the variables. */
  public enum Order {
    DEFAULT,
    CUSTOM1,
    CUSTOM2,
    CUSTOM3,
    CUSTOM4,
    SMALLEST,
    FIRST_FAIL
  }

  /** The paper's choices of a value. */
  public enum Values {
    MIN,
    SPLIT
  }

  private Branching() {}

  /**
   * Round by round: the fewest carrier changes, then types that repeat the round before; after all
   * the types, colours that go on as long as they can, or that the priced runs favour. Other values
   * come in a random order.
   */
  public static AbstractStrategy<IntVar> own(ChocoPainting painting, Random random) {
    Map<IntVar, IntVar> example = new HashMap<>();
    List<IntVar> order = new ArrayList<>();
    int[] previous = painting.fragment.previousRound();
    for (int round = 0; round < painting.type.length; round++) {
      order.add(painting.changes[round]);
      IntVar[] before =
          round > 0
              ? painting.type[round - 1]
              : Arrays.stream(previous)
                  .mapToObj(type -> painting.model.intVar(type + 1))
                  .toArray(IntVar[]::new);
      for (int place = 0; place < painting.type[round].length; place++) {
        order.add(painting.type[round][place]);
        example.put(
            painting.type[round][place],
            place < before.length ? before[place] : painting.model.intVar(0));
      }
    }
    IntVar before = painting.model.intVar(painting.fragment.lastColor() + 1);
    for (IntVar cell : ChocoPainting.flat(painting.color)) {
      order.add(cell);
      example.put(cell, before);
      before = cell.contains(0) ? before : cell;
    }
    IntStream.range(0, painting.type.length)
        .forEach(round -> order.addAll(painting.loads.choices(round)));
    return Search.intVarSearch(
        new InputOrder<>(painting.model),
        variable ->
            painting
                .advice(variable)
                .orElseGet(() -> like(variable, example.get(variable), random)),
        order.toArray(IntVar[]::new));
  }

  public static AbstractStrategy<IntVar> papers(
      ChocoPainting painting, Order order, Values values) {
    IntVar[] configurations = ChocoPainting.flat(painting.configuration);
    IntVar[] colors = ChocoPainting.flat(painting.color);
    Stream<IntVar> cells =
        order == Order.CUSTOM3 || order == Order.CUSTOM4
            ? IntStream.range(0, colors.length)
                .boxed()
                .flatMap(cell -> Stream.of(configurations[cell], colors[cell]))
            : Stream.of(configurations, colors).flatMap(Arrays::stream);
    IntVar[] variables =
        (order == Order.CUSTOM2 || order == Order.CUSTOM4
                ? Stream.concat(Arrays.stream(painting.changes), cells)
                : cells)
            .toArray(IntVar[]::new);
    VariableSelector<IntVar> next =
        switch (order) {
          case DEFAULT -> new DomOverWDeg<>(variables, 0);
          case SMALLEST -> least(IntVar::getLB);
          case FIRST_FAIL -> least(IntVar::getDomainSize);
          case CUSTOM1, CUSTOM2, CUSTOM3, CUSTOM4 -> least(variable -> 0);
        };
    return values == Values.MIN
        ? Search.intVarSearch(next, IntVar::getLB, variables)
        : Search.intVarSearch(
            next, Branching::middle, DecisionOperatorFactory.makeIntSplit(), variables);
  }

  private static int like(IntVar variable, @Nullable IntVar example, Random random) {
    if (example == null) {
      return variable.getLB();
    }
    if (variable.contains(example.getLB())) {
      return example.getLB();
    }
    return variable.nextValue(
        variable.getLB() - 1 + random.nextInt(variable.getUB() - variable.getLB() + 1));
  }

  /** The last value of the domain in its lower half. */
  private static int middle(IntVar variable) {
    return variable.previousValue((variable.getLB() + variable.getUB()) / 2 + 1);
  }

  private static VariableSelector<IntVar> least(ToIntFunction<IntVar> key) {
    return variables ->
        Arrays.stream(variables)
            .filter(variable -> !variable.isInstantiated())
            .min(Comparator.comparingInt(key))
            .orElse(null);
  }
}
