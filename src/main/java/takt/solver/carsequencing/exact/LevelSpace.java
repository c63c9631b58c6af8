package takt.solver.carsequencing.exact;

import java.util.Arrays;
import java.util.Set;
import takt.core.PruningRule;
import takt.search.BoundedDp;
import takt.solver.carsequencing.bound.LevelRelaxation;
import takt.solver.carsequencing.data.Tails;
import takt.solver.sequence.data.RemainingUnits;

/**
 * The dynamic program of {@code csp-level}. A state is the copies left, each option's recent cars,
 * and the cost so far.
 */
final class LevelSpace implements BoundedDp.Space {
  /** The pruning rules. Any of them can be switched off without changing the optimum. */
  enum Rule implements PruningRule {
    /**
     * Of two states with the same copies left, the cheaper dominates if its recent cars allow every
     * continuation that the other's do. That survives a frozen start, which binds both alike.
     */
    LOOSER_TAIL(true),
    /** The completion bound that places the copies left in the order of their ideal positions. */
    DUE_DATES(false),
    /** The Lagrangian prices of the completion bound. */
    PRICES(false),
    /**
     * Any comparison of states, even of those with the same recent cars. It survives a frozen start
     * as {@link #LOOSER_TAIL} does.
     */
    MERGING(true);

    private final boolean dominance;

    Rule(boolean dominance) {
      this.dominance = dominance;
    }

    @Override
    public boolean isDominance() {
      return dominance;
    }
  }

  private final LevelRelaxation relaxation;
  private final Set<Rule> off;
  private final boolean merges;
  private final RemainingUnits remaining;
  private final int tails;
  private final int cost;
  private final boolean[][][] allowsAll;
  private final long[] child;
  private final int[] built;
  private final int[] leftWith;

  LevelSpace(LevelRelaxation relaxation, Set<Rule> off) {
    this.relaxation = relaxation;
    this.off = off;
    merges = !off.contains(Rule.MERGING);
    remaining = new RemainingUnits(relaxation.mix);
    tails = remaining.words();
    cost = tails + 1;
    allowsAll = new boolean[relaxation.options()][][];
    Arrays.setAll(allowsAll, option -> relaxation.tails.automaton(option).allowsAll());
    child = new long[words()];
    built = new int[relaxation.mix.models()];
    leftWith = new int[relaxation.options()];
  }

  @Override
  public int depth() {
    return relaxation.mix.units();
  }

  @Override
  public int keyWords() {
    return off.contains(Rule.LOOSER_TAIL) ? cost : tails;
  }

  @Override
  public int words() {
    return cost + 1;
  }

  @Override
  public long start(long[] state) {
    remaining.start(state);
    return 0;
  }

  @Override
  public void expand(int level, long[] state, BoundedDp.Children children) {
    remaining.read(state);
    Arrays.fill(leftWith, 0);
    long models = -relaxation.positionsAfter(level + 1);
    int stuck = 0;
    for (int model = 0; model < built.length; model++) {
      built[model] = remaining.built(model);
      int left = remaining.left(model);
      if (left > 0) {
        // A model that needs every position left cannot wait, and has no cost for that.
        models += left == depth() - level ? 0 : relaxation.ofModel(model, level + 1, left);
        stuck += left == depth() - level ? 1 : 0;
        for (long bits = relaxation.carTypes.options(relaxation.typeOf[model]);
            bits != 0;
            bits &= bits - 1) {
          leftWith[Long.numberOfTrailingZeros(bits)] += left;
        }
      }
    }
    for (int model = 0; model < built.length; model++) {
      int left = remaining.left(model);
      if (left > 0 && relaxation.mix.allows(level, model)) {
        long waiting = stuck > 0 ? 0 : relaxation.ofModel(model, level + 1, left);
        place(
            level,
            state,
            model,
            models - waiting + relaxation.ofModel(model, level + 1, left - 1),
            children);
      }
    }
  }

  @Override
  public boolean dominates(long[] states, int one, int other) {
    if (!merges || states[one + cost] > states[other + cost]) {
      return false;
    }
    for (int option = 0; option < allowsAll.length; option++) {
      int mine = relaxation.tails.stateOf(states[one + tails], option);
      int theirs = relaxation.tails.stateOf(states[other + tails], option);
      if (mine != theirs && (allowsAll[option].length == 0 || !allowsAll[option][mine][theirs])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long stepsPerState() {
    return 10 + 2L * built.length + depth() / 5;
  }

  private void place(
      int level, long[] state, int model, long modelsValue, BoundedDp.Children children) {
    long after = relaxation.tails.after(state[tails], relaxation.typeOf[model]);
    long rest = after == Tails.FORBIDDEN ? LevelRelaxation.IMPOSSIBLE : modelsValue;
    for (int option = 0;
        option < leftWith.length && rest < LevelRelaxation.IMPOSSIBLE / 2;
        option++) {
      int left =
          leftWith[option] - (relaxation.carTypes.has(relaxation.typeOf[model], option) ? 1 : 0);
      rest += relaxation.ofOption(option, level + 1, left, relaxation.tails.stateOf(after, option));
    }
    if (rest >= LevelRelaxation.IMPOSSIBLE / 2) {
      return;
    }
    long paid =
        state[cost] + relaxation.ideal.cost(relaxation.ideal.copy(model, built[model]), level);
    long value = paid * relaxation.resolution + rest;
    if (children.wanted(relaxation.score(value), value)
        && wantedByDueDates(level, model, paid, value, children)) {
      System.arraycopy(state, 0, child, 0, tails);
      remaining.take(child, model);
      child[tails] = after;
      child[cost] = paid;
      children.add(child, model);
    }
  }

  private boolean wantedByDueDates(
      int level, int model, long paid, long value, BoundedDp.Children children) {
    if (off.contains(Rule.DUE_DATES)) {
      return true;
    }
    built[model]++;
    long byDueDates =
        Math.max(
            value,
            (paid + relaxation.ideal.dueDateBound(built, level + 1)) * relaxation.resolution);
    built[model]--;
    return children.wanted(relaxation.score(byDueDates), byDueDates);
  }
}
