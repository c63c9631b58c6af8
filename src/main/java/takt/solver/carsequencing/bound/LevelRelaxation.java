package takt.solver.carsequencing.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.IdealPositions;
import takt.solver.carsequencing.data.OptionAutomaton;
import takt.solver.carsequencing.data.Tails;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Mix;

/**
 * The Lagrangian relaxation of {@code csp-level}. Each model places its own copies, and each option
 * its own cars within its rule. Prices replace the constraints that tie these subproblems together:
 * that a position holds one car, and that this car has an option exactly where the option's
 * subproblem says so. In a real order the prices cancel, so any prices give a bound.
 *
 * <p>The tables say what the rest of a day costs, whatever came before. So under a frozen start the
 * subproblems begin with the cars and tails that it leaves, and its own cost is added.
 */
public final class LevelRelaxation {
  public static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

  private static final long MAX_ENTRIES = 12_000_000;

  /** A position of distance is at least this many units of price. */
  private static final long LEAST_RESOLUTION = 100_000;

  public final Mix mix;
  public final IdealPositions ideal;
  public final CarTypes carTypes;
  public final Tails tails;
  public final int[] typeOf;

  /** The tables and the prices count in units of the score divided by this. */
  public final long resolution;

  /** By model, position and copies left. */
  private final long[][][] modelCost;

  /** By option, position, and cars left times the states plus the state. */
  private final long[][][] optionCost;

  private final long[] positionsAfter;
  private final int[] totals;

  /** The first open position, and the state there: by option the cars left, and the tails. */
  private final int start;

  private final int[] openWith;
  private final long startTails;

  /** A row of prices per option, and a last one for the positions. */
  private long[][] prices;

  private LevelRelaxation(CspLevelInstance instance, CarTypes carTypes, Tails tails) {
    this.carTypes = carTypes;
    this.tails = tails;
    mix = instance.mix();
    ideal = new IdealPositions(instance);
    typeOf = carTypes.typesOf(mix.sequence(IntStream.range(0, mix.models()).toArray()));
    resolution = Math.max(1, LEAST_RESOLUTION / ideal.scale());
    totals = IntStream.range(0, carTypes.rules().size()).map(carTypes::carsWith).toArray();
    start = mix.frozenCount();
    Goal goal = Goal.flawless(carTypes, carTypes.cars());
    openWith = new int[totals.length];
    Arrays.setAll(
        openWith, option -> totals[option] - Arrays.stream(goal.frozenBits(option)).sum());
    long reached = 0;
    for (int position = 0; position < start; position++) {
      reached = tails.after(reached, carTypes.frozenType(position));
    }
    startTails = reached;
    modelCost = new long[mix.models()][][];
    Arrays.setAll(modelCost, model -> table(mix.demand(model) + 1));
    optionCost = new long[totals.length][][];
    Arrays.setAll(
        optionCost, option -> table((totals[option] + 1) * tails.automaton(option).states()));
    positionsAfter = new long[mix.units() + 1];
    prices = new long[totals.length + 1][mix.units()];
    price(prices);
  }

  /**
   * With no prices yet, for a frozen start that breaks no rule. Empty if the windows or the day are
   * too long for the tables.
   */
  public static Optional<LevelRelaxation> of(CspLevelInstance instance) {
    CarTypes carTypes = CarTypes.of(instance.orders());
    return Tails.of(Goal.flawless(carTypes, carTypes.cars()))
        .filter(tails -> entries(instance.mix(), carTypes, tails) <= MAX_ENTRIES)
        .map(tails -> new LevelRelaxation(instance, carTypes, tails));
  }

  private static long entries(Mix mix, CarTypes carTypes, Tails tails) {
    long perPosition =
        IntStream.range(0, carTypes.rules().size())
            .mapToLong(
                option -> (carTypes.carsWith(option) + 1L) * tails.automaton(option).states())
            .sum();
    return (perPosition + mix.units() + 4L * mix.models()) * mix.units();
  }

  public int options() {
    return totals.length;
  }

  long entries() {
    return entries(mix, carTypes, tails);
  }

  /** Fills the tables for these prices. */
  void price(long[][] newPrices) {
    prices = newPrices;
    for (int position = mix.units() - 1; position >= 0; position--) {
      positionsAfter[position] = positionsAfter[position + 1] + prices[totals.length][position];
    }
    mix.built().forEach(this::fillModel);
    IntStream.range(0, totals.length).forEach(this::fillOption);
  }

  /** The bound on the whole day, in the unit of the tables. */
  long value() {
    int[] open = mix.openDemands();
    long value =
        resolution * ideal.score(mix.frozenOrder())
            + mix.built().mapToLong(model -> ofModel(model, start, open[model])).sum()
            - positionsAfter[start];
    for (int option = 0; option < totals.length && value < IMPOSSIBLE / 2; option++) {
      value += ofOption(option, start, openWith[option], tails.stateOf(startTails, option));
    }
    return value;
  }

  /** A value of the tables as a bound on the score, which is whole and so may be rounded up. */
  public long score(long value) {
    return -Math.floorDiv(-value, resolution);
  }

  public long ofModel(int model, int position, int left) {
    return modelCost[model][position][left];
  }

  /** At least half of {@link #IMPOSSIBLE} if that many cars no longer fit. */
  public long ofOption(int option, int position, int left, int state) {
    return optionCost[option][position][left * tails.automaton(option).states() + state];
  }

  public long positionsAfter(int position) {
    return positionsAfter[position];
  }

  /**
   * By how much the subproblems' best solutions break each relaxed constraint, in the rows of the
   * prices.
   */
  int[][] subgradient() {
    int[][] surplus = new int[totals.length + 1][mix.units()];
    Arrays.fill(surplus[totals.length], start, mix.units(), -1);
    int[] open = mix.openDemands();
    for (int model = 0; model < mix.models(); model++) {
      for (int position = start, left = open[model]; left > 0; position++) {
        if (modelCost[model][position][left] != modelCost[model][position + 1][left]) {
          left--;
          for (int row = 0; row < surplus.length; row++) {
            surplus[row][position] +=
                row == totals.length || carTypes.has(typeOf[model], row) ? 1 : 0;
          }
        }
      }
    }
    for (int option = 0; option < totals.length; option++) {
      int state = tails.stateOf(startTails, option);
      for (int position = start, left = openWith[option]; position < mix.units(); position++) {
        int without = tails.automaton(option).after(state, 0);
        int bit =
            ofOption(option, position, left, state) == ofOption(option, position + 1, left, without)
                ? 0
                : 1;
        state = tails.automaton(option).after(state, bit);
        left -= bit;
        surplus[option][position] -= bit;
      }
    }
    return surplus;
  }

  private long[][] table(int width) {
    long[][] table = new long[mix.units() + 1][width];
    Arrays.stream(table).forEach(row -> Arrays.fill(row, IMPOSSIBLE));
    return table;
  }

  private void fillModel(int model) {
    long[][] table = modelCost[model];
    int demand = mix.demand(model);
    table[mix.units()][0] = 0;
    for (int position = mix.units() - 1; position >= 0; position--) {
      long price = prices[totals.length][position];
      for (long bits = carTypes.options(typeOf[model]); bits != 0; bits &= bits - 1) {
        price += prices[Long.numberOfTrailingZeros(bits)][position];
      }
      table[position][0] = 0;
      for (int left = Math.min(demand, mix.units() - position); left > 0; left--) {
        long here = resolution * ideal.cost(ideal.copy(model, demand - left), position) + price;
        table[position][left] =
            Math.min(table[position + 1][left], here + table[position + 1][left - 1]);
      }
    }
  }

  /** Only the counts that both the cars before and the cars after can hold are filled. */
  private void fillOption(int option) {
    OptionAutomaton automaton = tails.automaton(option);
    RatioRule rule = carTypes.rules().get(option);
    int states = automaton.states();
    long[][] table = optionCost[option];
    Arrays.fill(table[mix.units()], 0, states, 0);
    for (int position = mix.units() - 1; position >= 0; position--) {
      long[] next = table[position + 1];
      int most = Math.min(totals[option], rule.capacity(mix.units() - position));
      for (int state = 0; state < states; state++) {
        int without = automaton.after(state, 0);
        int with = automaton.after(state, 1);
        for (int left = Math.max(0, totals[option] - rule.capacity(position));
            left <= most;
            left++) {
          long taken =
              left > 0 && with >= 0
                  ? next[(left - 1) * states + with] - prices[option][position]
                  : IMPOSSIBLE;
          table[position][left * states + state] = Math.min(next[left * states + without], taken);
        }
      }
    }
  }
}
