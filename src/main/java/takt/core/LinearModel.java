package takt.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import takt.spec.Sense;

/**
 * An integer linear model as plain data, written once and run on CP-SAT or SCIP. A variable is its
 * index. Every variable carries the value it has in the start solution, if there is one.
 */
public final class LinearModel {
  /**
   * A variable with a wider range than this is wide. CP-SAT may move its bounds a few units at a
   * time, so that even a tiny model takes work in proportion to the range.
   */
  public static final long WIDE_RANGE = 10_000;

  /** What CP-SAT spends its effort on. */
  public enum Emphasis {
    BALANCED,
    /** Unsatisfiable cores, for an objective that counts small things. */
    CORES,
    /** The linear relaxation and its cuts. */
    CUTS
  }

  /** An integer variable. */
  public record Variable(String name, long min, long max, long hint) {
    public boolean isWide() {
      return max - min > WIDE_RANGE;
    }
  }

  /** A constraint {@code min <= sum <= max}; an absent side is the extreme long. */
  public record Row(Sum sum, long min, long max) {}

  /** The rows from {@code from} up to {@code to}, which state one of the user's rules. */
  public record NamedRule(String words, int from, int to) {
    /** A rule without rows of its own is built into the model. */
    public boolean isGiven() {
      return from == to;
    }
  }

  /** A weighted sum of variables plus a constant. */
  public static final class Sum {
    private final Map<Integer, Long> terms = new LinkedHashMap<>();
    private long constant;

    public static Sum of(int variable) {
      return new Sum().plus(1, variable);
    }

    public static Sum constant(long amount) {
      return new Sum().plusConstant(amount);
    }

    /** A new sum of all the parts. */
    public static Sum total(Sum... parts) {
      Sum total = new Sum();
      Arrays.stream(parts).forEach(part -> total.plus(1, part));
      return total;
    }

    /** A new sum; the methods named plus change the one they are called on. */
    public Sum copy() {
      return total(this);
    }

    /** A new sum. */
    public Sum less(Sum other) {
      return copy().plus(-1, other);
    }

    /** A new sum. */
    public Sum negated() {
      return new Sum().plus(-1, this);
    }

    public Sum plus(long coefficient, int variable) {
      terms.merge(variable, coefficient, Long::sum);
      terms.remove(variable, 0L);
      return this;
    }

    public Sum plus(long factor, Sum other) {
      other.terms.forEach((variable, coefficient) -> plus(factor * coefficient, variable));
      return plusConstant(factor * other.constant);
    }

    public Sum plusConstant(long amount) {
      constant += amount;
      return this;
    }

    /** The coefficient of each variable. */
    public Map<Integer, Long> terms() {
      return Collections.unmodifiableMap(terms);
    }

    public long constant() {
      return constant;
    }

    public long valueAt(long[] values) {
      long total = constant;
      for (Map.Entry<Integer, Long> term : terms.entrySet()) {
        total += term.getValue() * values[term.getKey()];
      }
      return total;
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<NamedRule> rules = new ArrayList<>();
  private final Map<Integer, Integer> priorities = new TreeMap<>();
  private final Set<Integer> implied = new HashSet<>();
  private final Map<Integer, long[]> worthTrying = new HashMap<>();
  private final boolean hinted;
  private Sum objective = new Sum();
  private Sense sense = Sense.MIN;
  private Emphasis emphasis = Emphasis.BALANCED;

  /** If {@code hinted}, the variables' hints together form a solution. */
  public LinearModel(boolean hinted) {
    this.hinted = hinted;
  }

  public int integer(String name, long min, long max, long hint) {
    variables.add(new Variable(name, min, max, hint));
    return variables.size() - 1;
  }

  public int bool(String name, boolean hint) {
    return integer(name, 0, 1, hint ? 1 : 0);
  }

  /** A new variable that equals a sum. */
  public int define(String name, long min, long max, Sum sum) {
    int variable = integer(name, min, max, hintOf(sum));
    equal(new Sum().plus(1, sum).plus(-1, variable), 0);
    return variable;
  }

  /** For each number below {@code size}, 1 if it is the one chosen among the candidates. */
  public Sum[] oneOf(String name, int size, int[] candidates, int hint) {
    Sum[] chosen = new Sum[size];
    Arrays.fill(chosen, new Sum());
    for (int candidate : candidates) {
      chosen[candidate] =
          candidates.length == 1
              ? Sum.constant(1)
              : Sum.of(bool(name + "_" + (candidate + 1), candidate == hint));
    }
    if (candidates.length != 1) {
      equal(Sum.total(chosen), 1);
    }
    return chosen;
  }

  /** The number that a solution chooses in a {@link #oneOf}. */
  public static int chosen(Sum[] oneOf, long[] values) {
    return (int) number(oneOf).valueAt(values);
  }

  /** The same for each row. */
  public static int[] chosen(Sum[][] table, long[] values) {
    return Arrays.stream(table).mapToInt(row -> chosen(row, values)).toArray();
  }

  /** The chosen number as a sum. */
  public static Sum number(Sum[] oneOf) {
    Sum number = new Sum();
    IntStream.range(0, oneOf.length).forEach(index -> number.plus(index, oneOf[index]));
    return number;
  }

  public static Sum column(Sum[][] table, int column) {
    return Sum.total(Arrays.stream(table).map(row -> row[column]).toArray(Sum[]::new));
  }

  /** The entries added up by their groups; those of a negative group are left out. */
  public static Sum[] grouped(Sum[] row, int groups, IntUnaryOperator groupOf) {
    Sum[] sums = Stream.generate(Sum::new).limit(groups).toArray(Sum[]::new);
    IntStream.range(0, row.length)
        .filter(index -> groupOf.applyAsInt(index) >= 0)
        .forEach(index -> sums[groupOf.applyAsInt(index)].plus(1, row[index]));
    return sums;
  }

  /** A value of at least {@code min} and each floor; a constant if they all are. */
  public Sum above(String name, long min, Sum... floors) {
    return above(
        name, min, Arrays.stream(floors).mapToLong(this::maxOf).reduce(min, Math::max), floors);
  }

  /** The same, and at most {@code max}. */
  public Sum above(String name, long min, long max, Sum... floors) {
    long least =
        Arrays.stream(floors).mapToLong(floor -> -maxOf(floor.negated())).reduce(min, Math::max);
    boolean constant = Arrays.stream(floors).allMatch(floor -> maxOf(floor) <= least);
    long hint = Arrays.stream(floors).mapToLong(this::hintOf).reduce(min, Math::max);
    Sum value =
        constant ? Sum.constant(Math.min(least, max)) : Sum.of(integer(name, min, max, hint));
    Arrays.stream(floors).forEach(floor -> limit(floor.less(value), 0));
    return value;
  }

  /**
   * A value from {@code min} to {@code max} that is at most each ceiling; a constant if they all
   * are.
   */
  public Sum below(String name, long min, long max, Sum... ceilings) {
    long most = Arrays.stream(ceilings).mapToLong(this::maxOf).reduce(max, Math::min);
    boolean constant =
        Arrays.stream(ceilings).allMatch(ceiling -> -maxOf(ceiling.negated()) >= most);
    long hint = Arrays.stream(ceilings).mapToLong(this::hintOf).reduce(max, Math::min);
    Sum value =
        constant ? Sum.constant(Math.max(most, min)) : Sum.of(integer(name, min, max, hint));
    Arrays.stream(ceilings).forEach(ceiling -> limit(value.less(ceiling), 0));
    return value;
  }

  /** The most that a sum can be within the variables' domains. */
  public long maxOf(Sum sum) {
    long most = sum.constant;
    for (Map.Entry<Integer, Long> term : sum.terms.entrySet()) {
      Variable variable = variables.get(term.getKey());
      most += term.getValue() * (term.getValue() > 0 ? variable.max() : variable.min());
    }
    return most;
  }

  /** As {@link #atMost}, but a row that cannot be broken is left out. */
  public void limit(Sum sum, long max) {
    if (maxOf(sum) > max) {
      atMost(sum, max);
    }
  }

  /** The value of a sum in the start solution. */
  public long hintOf(Sum sum) {
    return sum.constant
        + sum.terms.entrySet().stream()
            .mapToLong(term -> term.getValue() * variables.get(term.getKey()).hint())
            .sum();
  }

  /**
   * Asks the engine to branch on this variable before those of a lower priority; the rest have 0.
   */
  public void prioritise(int variable, int priority) {
    priorities.put(variable, priority);
  }

  /** Marks a variable that is whole whenever the others are, so that SCIP need not branch on it. */
  public void markImplied(int variable) {
    implied.add(variable);
  }

  /**
   * Says that any solution stays one, and no worse, with one of these values for a variable. Its
   * hint must be among them.
   */
  public void tryOnly(int variable, LongStream values) {
    worthTrying.put(variable, values.distinct().sorted().toArray());
  }

  /** Those values, rising, if they were given. */
  public Optional<long[]> worthTrying(int variable) {
    return Optional.ofNullable(worthTrying.get(variable));
  }

  /** Says how a relaxation that is solved only for its bound is best attacked. */
  public LinearModel boundBy(Emphasis how) {
    emphasis = how;
    return this;
  }

  public Emphasis emphasis() {
    return emphasis;
  }

  public Map<Integer, Integer> priorities() {
    return Collections.unmodifiableMap(priorities);
  }

  public boolean isImplied(int variable) {
    return implied.contains(variable);
  }

  public void atMost(Sum sum, long max) {
    rows.add(new Row(sum, Long.MIN_VALUE, max));
  }

  public void atLeast(Sum sum, long min) {
    rows.add(new Row(sum, min, Long.MAX_VALUE));
  }

  public void equal(Sum sum, long value) {
    rows.add(new Row(sum, value, value));
  }

  /** Names the rows that are added; a rule that needs none is left out. */
  public void rule(String words, Runnable addRows) {
    int from = rows.size();
    addRows.run();
    if (rows.size() > from) {
      rules.add(new NamedRule(words, from, rows.size()));
    }
  }

  /** Names a rule that is built into the model. */
  public void given(String words) {
    rules.add(new NamedRule(words, 0, 0));
  }

  public List<NamedRule> rules() {
    return Collections.unmodifiableList(rules);
  }

  public void optimise(Sense direction, Sum sum) {
    sense = direction;
    objective = sum;
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public Sum objective() {
    return objective;
  }

  public Sense sense() {
    return sense;
  }

  public boolean hinted() {
    return hinted;
  }

  /** Whether the values meet every domain and row in exact arithmetic. */
  public boolean satisfiedBy(long[] values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] < variables.get(i).min() || values[i] > variables.get(i).max()) {
        return false;
      }
    }
    return rows.stream()
        .allMatch(
            row -> {
              long value = row.sum().valueAt(values);
              return row.min() <= value && value <= row.max();
            });
  }
}
