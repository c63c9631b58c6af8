package takt.solver.sequence.cp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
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

  private final SequenceFragment opening;
  private final Model model;
  private final int[] models;
  private final IntVar[] modelAt;
  private IntVar[][] counts = new IntVar[0][];

  private ChocoOrder(Model model, SequenceFragment opening) {
    this.model = model;
    this.opening = opening;
    models = opening.openModels();
    modelAt =
        IntStream.range(opening.from(), opening.to())
            .mapToObj(
                position ->
                    opening.isOpen(position)
                        ? model.intVar("at" + position, opening.candidates(position, models))
                        : model.intVar(opening.modelAt(position)))
            .toArray(IntVar[]::new);
    meetDemand();
  }

  public static ChocoOrder withCounts(SequenceFragment opening) {
    ChocoOrder order = new ChocoOrder(Choco.model("sequence"), opening);
    order.countWithinQuota();
    return order;
  }

  /** For a mix without a quota, in a model that may hold other orders. */
  public static ChocoOrder withoutCounts(Model model, SequenceFragment opening) {
    return new ChocoOrder(model, opening);
  }

  public SequenceFragment opening() {
    return opening;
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
    if (!opening.isOpen(position)) {
      return model.intVar(amount.applyAsInt(opening.modelAt(position)));
    }
    IntVar value = model.intVar(Arrays.stream(models).map(amount).distinct().sorted().toArray());
    int[] table = new int[opening.mix().models()];
    Arrays.stream(models).forEach(number -> table[number] = amount.applyAsInt(number));
    model.element(value, table, modelAt[position - opening.from()]).post();
    return value;
  }

  /** Ties {@code total} to the sum of an amount over the open positions up to and including one. */
  public void openTotal(int position, IntUnaryOperator amount, IntVar total) {
    int[] weights = Arrays.stream(models).map(amount).toArray();
    model.scalar(counts[position - opening.from()], weights, "=", total).post();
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
      int[] built = new int[opening.mix().models()];
      Arrays.stream(prefix).forEach(number -> built[number]++);
      return number -> -opening.mix().lag(number, built[number], prefix.length + 1);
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
        modelAt, variable -> cheapest(variable, preference.after(decidedPrefix())));
  }

  /** The order, while the variables are fixed. */
  public int[] decode() {
    return opening.filled(position -> modelAt[position - opening.from()].getValue());
  }

  /** The order as far as it is decided without a gap, from the start of the day. */
  int[] decidedPrefix() {
    int decided = firstUndecided(modelAt);
    int[] prefix = opening.order();
    for (int at = 0; at < decided; at++) {
      prefix[opening.from() + at] = modelAt[at].getValue();
    }
    return decided == modelAt.length ? prefix : Arrays.copyOf(prefix, opening.from() + decided);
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
    int[] pool = opening.pool();
    IntVar[] open =
        IntStream.range(0, modelAt.length)
            .filter(at -> opening.isOpen(opening.from() + at))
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
      opening.ranges(
          models[index],
          (position, least, most) -> {
            int at = position - opening.from();
            IntVar before = at == 0 ? model.intVar(0) : counts[at - 1][index];
            IntVar added =
                opening.isOpen(position) ? model.isEq(modelAt[at], models[index]) : model.intVar(0);
            counts[at][index] = model.intVar(least, most, true);
            model.arithm(before, "+", added, "=", counts[at][index]).post();
          });
    }
  }
}
