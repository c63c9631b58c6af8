package takt.solver.paintshop.data;

import java.util.Set;
import takt.core.Parameter;
import takt.core.PruningRule;

/**
 * The optional rules of the engines' models. Any of them can be switched off without changing the
 * optimum.
 */
public final class Pruning {
  /** The redundant constraints of Takt's own Choco model, each argued where it is posted. */
  public enum OfChoco implements PruningRule.Filtering {
    /**
     * With fixed carriers, the cost is at least the bound {@code runs} after the colours so far.
     */
    RUN_BOUND,
    /** The colours' running totals of a type share its carriers, and hold what the demands take. */
    RUNNING_TOTALS,
    /** With chosen carriers, a round has at least the changes by which its types' counts differ. */
    TYPE_COUNTS,
    /** A stretch of rounds pays for a change to each colour that must appear in it. */
    COLOR_ENTRIES
  }

  /** The rule of the linear model. */
  public enum OfLinear implements PruningRule.Dominance {
    /**
     * Only the configurations that serve a demand in their colour and round have a variable. Any
     * other carrier takes the first configuration of its type, which changes no type and no colour,
     * and so no cost. This survives every rule on types and colours, but not one that limits
     * configurations.
     */
    USEFUL_LOADS
  }

  public static final Parameter<Set<OfChoco>> CHOCO_OFF = Parameter.off(OfChoco.class);
  public static final Parameter<Set<OfLinear>> LINEAR_OFF = Parameter.off(OfLinear.class);

  private Pruning() {}
}
