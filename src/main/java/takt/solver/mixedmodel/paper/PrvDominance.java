package takt.solver.mixedmodel.paper;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import takt.core.PruningRule;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.mixedmodel.data.MixCycle;
import takt.spec.mixedmodel.Measure;
import takt.spec.sequence.Mix;

/**
 * The six rules of Bautista, Companys and Corominas for models that need not come next. Each is an
 * exchange argument: a sequence that breaks it stays as cheap when units of the two models trade
 * places. They hold for whole sequences, and three of them only for the squared measure. None
 * survives a frozen start.
 */
public final class PrvDominance {
  /** The six rules, by what makes another model at least as good, and the paper's Theorem 1. */
  public enum Rule implements PruningRule.Dominance {
    /** 1: it has the higher demand and is at least as far behind. */
    FASTER_BEHIND,
    /** 2: it has the same demand and fewer units. */
    EQUAL_BEHIND,
    /** 3: it has the lower demand and is behind even at its last chance. */
    SLOWER_BEHIND,
    /** 4: it has the same demand and count, and is listed first. */
    EQUAL_FIRST,
    /** 5: it has the higher demand, and its family is in the middle of a round. */
    FAMILY_OPEN,
    /** 6: it has the higher demand, and a whole round of its family is due. */
    FAMILY_DUE,
    /** Only the shortest {@link MixCycle} is searched. */
    CYCLE
  }

  private final Mix mix;
  private final Set<Rule> rules = EnumSet.allOf(Rule.class);

  /** For each model, all those with its demand. */
  private final int[][] families;

  PrvDominance(Deviation deviation, Set<Rule> off) {
    mix = deviation.mix();
    rules.removeAll(off);
    if (deviation.measure() != Measure.SQUARED) {
      rules.removeAll(List.of(Rule.SLOWER_BEHIND, Rule.FAMILY_OPEN, Rule.FAMILY_DUE));
    }
    families = new int[mix.models()][];
    Arrays.setAll(
        families,
        model -> mix.built().filter(other -> mix.demand(other) == mix.demand(model)).toArray());
  }

  /** Whether a model has units left and no rule against it, after a prefix of this length. */
  boolean allow(int model, int[] counts, int length) {
    for (int other = 0; other < counts.length && !rules.isEmpty(); other++) {
      if (other != model
          && counts[other] < mix.demand(other)
          && prefer(other, model, counts, length)) {
        return false;
      }
    }
    return counts[model] < mix.demand(model);
  }

  private boolean prefer(int other, int model, int[] counts, int length) {
    long faster = (long) mix.demand(other) - mix.demand(model);
    long ahead = (long) (counts[other] - counts[model]) * mix.units();
    if (faster == 0) {
      return (rules.contains(Rule.EQUAL_BEHIND) && ahead < 0)
          || (rules.contains(Rule.EQUAL_FIRST) && ahead <= 0 && other < model);
    }
    if (faster < 0) {
      long lastChance = length + mix.units() + 1L - 2L * (mix.demand(other) - counts[other]);
      return rules.contains(Rule.SLOWER_BEHIND) && 2 * ahead < faster * lastChance;
    }
    if (rules.contains(Rule.FASTER_BEHIND) && ahead <= faster * (length + 1)) {
      return true;
    }
    int[] family = families[other];
    return Arrays.stream(family).allMatch(member -> counts[member] == counts[other])
        ? rules.contains(Rule.FAMILY_DUE) && 2 * ahead <= faster * (2L * length + 1 + family.length)
        : rules.contains(Rule.FAMILY_OPEN);
  }
}
