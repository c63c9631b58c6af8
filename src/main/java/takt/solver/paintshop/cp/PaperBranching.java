package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelector;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/** The orders in which the paper searches its models. */
public final class PaperBranching {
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

  private PaperBranching() {}

  static AbstractStrategy<IntVar> of(PaperModel paper, Order order, Values values) {
    IntVar[] configurations = PaintVariables.flat(paper.configuration);
    IntVar[] colors = PaintVariables.flat(paper.variables.color);
    Stream<IntVar> cells =
        order == Order.CUSTOM3 || order == Order.CUSTOM4
            ? IntStream.range(0, colors.length)
                .boxed()
                .flatMap(cell -> Stream.of(configurations[cell], colors[cell]))
            : Stream.of(configurations, colors).flatMap(Arrays::stream);
    IntVar[] variables =
        (order == Order.CUSTOM2 || order == Order.CUSTOM4
                ? Stream.concat(Arrays.stream(paper.variables.changes), cells)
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
            next, PaperBranching::middle, DecisionOperatorFactory.makeIntSplit(), variables);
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
