package takt.solver.carsequencing.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.core.Stop;
import takt.search.BandAssignment;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.IdealPositions;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.sequence.Mix;

/**
 * A partial solution of {@code csp-level} as Yavuz defines it: the models that are still possible
 * at each position. His 21 rules, which he calls specification, narrow them. All are filtering:
 * they remove only what is in no valid order below the cut-off.
 */
public final class PartialSolution {
  /** The time for an assignment grows with the cube of the cars. */
  private static final int MAX_CARS = 500;

  private final CspLevelInstance instance;
  private final Mix mix;
  private final IdealPositions ideal;
  private final List<RatioRule> rules;

  /** By rule and model. */
  private final boolean[][] has;

  /** By position and model. */
  private final boolean[][] possible;

  private final long[][] reducedCost;
  private int[] relaxed = new int[0];
  private long bound;

  public PartialSolution(CspLevelInstance instance) {
    this.instance = instance;
    mix = instance.mix();
    ideal = new IdealPositions(instance);
    rules = CarTypes.of(instance.orders()).rules();
    has = new boolean[rules.size()][mix.models()];
    for (int rule = 0; rule < has.length; rule++) {
      for (int model = 0; model < mix.models(); model++) {
        has[rule][model] = instance.has(model, rules.get(rule));
      }
    }
    possible = new boolean[mix.units()][mix.models()];
    Arrays.stream(possible).forEach(row -> mix.built().forEach(model -> row[model] = true));
    int[] frozen = mix.frozenOrder();
    IntStream.range(0, frozen.length).forEach(position -> assign(position, frozen[position]));
    reducedCost = new long[mix.units()][mix.models()];
  }

  /** Why the instance is too large for an assignment of copies to positions, if it is. */
  public static Optional<String> tooLarge(CspLevelInstance instance) {
    return instance.mix().units() > MAX_CARS
        ? Optional.of("it has more than %d cars".formatted(MAX_CARS))
        : Optional.empty();
  }

  /**
   * The assignment bound after the rules have been applied to the frozen start alone; 0 if there is
   * none.
   */
  public static long rootBound(CspLevelInstance instance) {
    if (tooLarge(instance).isPresent()) {
      return 0;
    }
    PartialSolution root = new PartialSolution(instance);
    return root.specify(Long.MAX_VALUE) ? root.bound() : 0;
  }

  public BitSet save() {
    BitSet bits = new BitSet();
    for (int cell = 0; cell < mix.units() * mix.models(); cell++) {
      bits.set(cell, possible[cell / mix.models()][cell % mix.models()]);
    }
    return bits;
  }

  public void load(BitSet bits) {
    for (int cell = 0; cell < mix.units() * mix.models(); cell++) {
      possible[cell / mix.models()][cell % mix.models()] = bits.get(cell);
    }
  }

  public void assign(int position, int model) {
    Arrays.fill(possible[position], false);
    possible[position][model] = true;
  }

  public void forbid(int position, int model) {
    possible[position][model] = false;
  }

  /** Applies the rules until none does more; false if no order below the cut-off is left. */
  public boolean specify(long cutoff) {
    int before;
    do {
      do {
        before = choices();
        if (!IntStream.range(0, rules.size()).allMatch(this::followOption) || !followDemands()) {
          return false;
        }
      } while (choices() < before);
      if (!assignCopies(cutoff)) {
        return false;
      }
    } while (choices() < before);
    return true;
  }

  /** The assignment bound of the last specification. */
  public long bound() {
    return bound;
  }

  /** The order of that assignment, if it keeps every rule. Then nothing here is better. */
  public Optional<int[]> solution() {
    boolean valid =
        new SequenceChecker(instance.orders(), mix.sequence(relaxed)).validLength()
            == relaxed.length;
    return valid ? Optional.of(relaxed) : Optional.empty();
  }

  /** The models up to the first position that has a choice. */
  public int[] prefix() {
    return IntStream.range(0, possible.length)
        .takeWhile(position -> !isOpen(position))
        .map(position -> relaxed[position])
        .toArray();
  }

  public boolean isOpen(int position) {
    return mix.built().filter(model -> possible[position][model]).count() > 1;
  }

  /** The models that can stand at a position at no reduced cost. */
  public int[] free(int position) {
    return mix.built()
        .filter(model -> possible[position][model] && reducedCost[position][model] == 0)
        .toArray();
  }

  private int choices() {
    int count = 0;
    for (boolean[] row : possible) {
      for (boolean allowed : row) {
        count += allowed ? 1 : 0;
      }
    }
    return count;
  }

  /**
   * Rules 2, 3, 17 and 18: the possible models say where an option may and must be, {@link
   * Occurrences} narrows that, and the models follow.
   */
  private boolean followOption(int rule) {
    boolean[] may = new boolean[possible.length];
    boolean[] must = new boolean[possible.length];
    Arrays.fill(must, true);
    for (int position = 0; position < possible.length; position++) {
      for (int model = 0; model < mix.models(); model++) {
        may[position] |= possible[position][model] && has[rule][model];
        must[position] &= !possible[position][model] || has[rule][model];
      }
    }
    int cars = mix.built().filter(model -> has[rule][model]).map(mix::demand).sum();
    if (!new Occurrences(rules.get(rule), cars, may, must).propagate()) {
      return false;
    }
    for (int position = 0; position < possible.length; position++) {
      for (int model = 0; model < mix.models(); model++) {
        possible[position][model] &= has[rule][model] ? may[position] : !must[position];
      }
    }
    return true;
  }

  /** Rule 20, and its converse: a model whose copies all have their places can have no other. */
  private boolean followDemands() {
    int[] options =
        IntStream.range(0, possible.length)
            .map(position -> (int) mix.built().filter(model -> possible[position][model]).count())
            .toArray();
    for (int model : mix.built().toArray()) {
      int[] places =
          IntStream.range(0, possible.length)
              .filter(position -> possible[position][model])
              .toArray();
      long fixed = Arrays.stream(places).filter(position -> options[position] == 1).count();
      if (places.length < mix.demand(model) || fixed > mix.demand(model)) {
        return false;
      }
      for (int position : places) {
        if (places.length == mix.demand(model)) {
          assign(position, model);
        } else if (fixed == mix.demand(model) && options[position] > 1) {
          forbid(position, model);
        }
      }
    }
    return true;
  }

  /**
   * Computes the bound, which assigns copies to their possible positions and ignores the ratio
   * rules. Rule 21 then removes each pair whose reduced cost closes the gap to the cut-off, since
   * it is in no better order.
   */
  private boolean assignCopies(long cutoff) {
    long forbidden = ideal.scale() * mix.units() * mix.units() + 1;
    BandAssignment assignment =
        BandAssignment.dense(
            (copy, position) ->
                possible[position][ideal.modelOf(copy)] ? ideal.cost(copy, position) : forbidden,
            mix.units());
    relaxed =
        Arrays.stream(assignment.solve(Stop.NEVER).orElseThrow()).map(ideal::modelOf).toArray();
    bound = assignment.value();
    if (bound >= Math.min(cutoff, forbidden)) {
      return false;
    }
    for (int position = 0; position < possible.length; position++) {
      long[] reduced = reducedCost[position];
      Arrays.fill(reduced, Long.MAX_VALUE);
      for (int copy = 0; copy < mix.units(); copy++) {
        int model = ideal.modelOf(copy);
        reduced[model] = Math.min(reduced[model], assignment.reducedCost(copy, position));
      }
      for (int model = 0; model < reduced.length; model++) {
        possible[position][model] &= reduced[model] < cutoff - bound;
      }
    }
    return true;
  }
}
