package takt.solver.sequence.cp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.sequence.data.SequenceFragment;

/** The positional part of a Choco model: the model at each position, and running counts. */
public final class ChocoOrder {
  /**
   * What a model costs at the first position that is not yet decided; the cheapest is tried first.
   */
  @FunctionalInterface
  public interface Preference {
    IntToLongFunction after(int[] prefix);
  }

  /** A shaken branching takes a random model at one decision in this many. */
  private static final int SHAKE = 8;

  private final SequenceFragment fragment;
  private final Model model;
  private final int[] models;
  private final IntVar[] modelAt;
  private IntVar[][] counts = new IntVar[0][];
  private @Nullable Random shake;

  private ChocoOrder(Model model, SequenceFragment fragment) {
    this.model = model;
    this.fragment = fragment;
    models = fragment.openModels();
    modelAt =
        IntStream.range(fragment.from(), fragment.to())
            .mapToObj(
                position ->
                    fragment.isOpen(position)
                        ? model.intVar("at" + position, fragment.candidates(position, models))
                        : model.intVar(fragment.modelAt(position)))
            .toArray(IntVar[]::new);
    meetDemand();
  }

  public static ChocoOrder withCounts(SequenceFragment fragment) {
    ChocoOrder order = new ChocoOrder(Choco.model("sequence"), fragment);
    order.countWithinQuota();
    return order;
  }

  /** For a mix without a quota, in a model that may hold other orders. */
  public static ChocoOrder withoutCounts(Model model, SequenceFragment fragment) {
    return new ChocoOrder(model, fragment);
  }

  /** Has the branching leave its preference now and then, so that no two searches are alike. */
  public ChocoOrder shakenBy(Random random) {
    shake = random;
    return this;
  }

  public SequenceFragment fragment() {
    return fragment;
  }

  public Model model() {
    return model;
  }

  /** The variables from the first open position to the last. */
  public IntVar[] positions() {
    return modelAt.clone();
  }

  /** An amount of whichever model is at a position. */
  public IntVar amountAt(int position, IntUnaryOperator amount) {
    if (!fragment.isOpen(position)) {
      return model.intVar(amount.applyAsInt(fragment.modelAt(position)));
    }
    IntVar value = model.intVar(Arrays.stream(models).map(amount).distinct().sorted().toArray());
    int[] table = new int[fragment.mix().models()];
    Arrays.stream(models).forEach(number -> table[number] = amount.applyAsInt(number));
    model.element(value, table, modelAt[position - fragment.from()]).post();
    return value;
  }

  /** Ties {@code total} to the sum of an amount over the open positions up to and including one. */
  public void openTotal(int position, IntUnaryOperator amount, IntVar total) {
    int[] weights = Arrays.stream(models).map(amount).toArray();
    model.scalar(counts[position - fragment.from()], weights, "=", total).post();
  }

  /**
   * Holds an objective above a bound that is computed from the decided prefix, and exact at the
   * end.
   */
  public void raise(IntVar objective, ToLongFunction<int[]> bound) {
    new Constraint("prefix bound", new PrefixBoundPropagator(this, objective, bound)).post();
  }

  /** Prefers the model that is furthest behind its share. */
  public Preference laggards() {
    return prefix -> {
      int[] built = new int[fragment.mix().models()];
      Arrays.stream(prefix).forEach(number -> built[number]++);
      return number -> -fragment.mix().lag(number, built[number], prefix.length + 1);
    };
  }

  /** Minimises, branching from left to right. */
  public ChocoFormulation<int[]> minimise(IntVar objective, Preference preference) {
    model.setObjective(Model.MINIMIZE, objective);
    return new ChocoFormulation<>(model, branching(preference), this::decode);
  }

  /** From left to right. */
  public AbstractStrategy<IntVar> branching(Preference preference) {
    return Choco.inOrder(
        modelAt,
        variable ->
            shake != null && shake.nextInt(SHAKE) == 0
                ? variable.stream().toArray()[shake.nextInt(variable.getDomainSize())]
                : cheapest(variable, preference.after(decidedPrefix())));
  }

  /** The order, while the variables are fixed. */
  public int[] decode() {
    return fragment.filled(position -> modelAt[position - fragment.from()].getValue());
  }

  /** The order as far as it is decided without a gap, from the start of the day. */
  public int[] decidedPrefix() {
    int decided = firstUndecided(modelAt);
    int[] prefix = fragment.order();
    for (int at = 0; at < decided; at++) {
      prefix[fragment.from() + at] = modelAt[at].getValue();
    }
    return decided == modelAt.length ? prefix : Arrays.copyOf(prefix, fragment.from() + decided);
  }

  private static int firstUndecided(IntVar[] variables) {
    int first = 0;
    while (first < variables.length && variables[first].isInstantiated()) {
      first++;
    }
    return first;
  }

  private static int cheapest(IntVar variable, IntToLongFunction cost) {
    return variable.stream().boxed().min(Comparator.comparingLong(cost::applyAsLong)).orElseThrow();
  }

  private void meetDemand() {
    int[] pool = fragment.pool();
    IntVar[] open =
        IntStream.range(0, modelAt.length)
            .filter(at -> fragment.isOpen(fragment.from() + at))
            .mapToObj(at -> modelAt[at])
            .toArray(IntVar[]::new);
    IntVar[] demand =
        Arrays.stream(models).mapToObj(number -> model.intVar(pool[number])).toArray(IntVar[]::new);
    model.globalCardinality(open, models, demand, true).post();
  }

  private void countWithinQuota() {
    counts = new IntVar[modelAt.length][models.length];
    for (int i = 0; i < models.length; i++) {
      int index = i;
      fragment.ranges(
          models[index],
          (position, least, most) -> {
            int at = position - fragment.from();
            IntVar before = at == 0 ? model.intVar(0) : counts[at - 1][index];
            IntVar added =
                fragment.isOpen(position)
                    ? model.isEq(modelAt[at], models[index])
                    : model.intVar(0);
            counts[at][index] = model.intVar(least, most, true);
            model.arithm(before, "+", added, "=", counts[at][index]).post();
          });
    }
  }
}
