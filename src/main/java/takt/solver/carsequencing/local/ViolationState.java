package takt.solver.carsequencing.local;

import java.util.Arrays;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.sequence.local.Move;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Sequence;

/**
 * A sequence under local search, with its weighted violations and the cars that it leaves in the
 * pool. Pricing and making a move allocate nothing. Positions past its length hold no option.
 */
public final class ViolationState implements OrderState {
  /** Only this many added cars are tried at every place; any before them go to the end. */
  private static final int FEW_CARS = 2;

  private final CarTypes carTypes;
  private final Counting counting;
  private final OptionRow[] rows;
  private final int[] typeAt;
  private final long[] optionsAt;
  private final int[] pool;
  private final int[] scratch;
  private int length;
  private long cost;

  /** A state that starts with these types and has room for the goal's length. */
  public ViolationState(Goal goal, int[] types) {
    carTypes = goal.carTypes();
    counting = goal.counting();
    rows =
        carTypes.rules().stream()
            .map(rule -> new OptionRow(rule, counting, goal.length()))
            .toArray(OptionRow[]::new);
    typeAt = new int[goal.length()];
    optionsAt = new long[goal.length()];
    scratch = new int[goal.length()];
    pool = carTypes.demands();
    reset(types);
  }

  /**
   * A state of the goal's length: the sequence, cut short or with cars added where they cost least.
   */
  static ViolationState toward(Goal goal, Sequence sequence) {
    int[] types = goal.carTypes().typesOf(sequence);
    ViolationState state =
        new ViolationState(goal, Arrays.copyOf(types, Math.min(types.length, goal.length())));
    while (state.length < goal.length()) {
      state.insertCheapest(
          goal.length() - state.length > FEW_CARS ? state.length : state.frozenCount());
    }
    return state;
  }

  /** The state of an order of models in one scenario of {@code robust-csp}. */
  public static ViolationState of(Scenarios scenarios, int scenario, int[] order) {
    return new ViolationState(scenarios.goal(scenario), scenarios.types(scenario, order));
  }

  /** Starts again from these types. */
  public void reset(int[] types) {
    while (length > 0) {
      removeLast();
    }
    Arrays.stream(types).forEach(this::append);
  }

  public CarTypes carTypes() {
    return carTypes;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int frozenCount() {
    return carTypes.frozenCount();
  }

  @Override
  public long cost() {
    return cost;
  }

  @Override
  public int typeAt(int position) {
    return typeAt[position];
  }

  @Override
  public long optionsAt(int position) {
    return optionsAt[position];
  }

  @Override
  public int inPool(int type) {
    return pool[type];
  }

  @Override
  public int[] types() {
    return Arrays.copyOf(typeAt, length);
  }

  public Sequence sequence() {
    return carTypes.sequence(types());
  }

  @Override
  public boolean reversesCheaply() {
    return counting != Counting.LEADING_EXCESS
        || carTypes.rules().stream().allMatch(rule -> rule.window() <= WindowTables.MAX_WINDOW);
  }

  @Override
  public long costAround(int position) {
    long costAround = 0;
    for (long options = optionsAt[position]; options != 0; options &= options - 1) {
      OptionRow row = rows[Long.numberOfTrailingZeros(options)];
      costAround += row.weight() * row.violationsAround(position);
    }
    return costAround;
  }

  @Override
  public long delta(Move move, int first, int last) {
    long delta = 0;
    if (move == Move.SWAP) {
      for (long differ = optionsAt[first] ^ optionsAt[last]; differ != 0; differ &= differ - 1) {
        OptionRow row = rows[Long.numberOfTrailingZeros(differ)];
        delta += row.weight() * row.delta(Move.SWAP, first, last);
      }
      return delta;
    }
    for (OptionRow row : rows) {
      delta += row.weight() * row.delta(move, first, last);
    }
    return delta;
  }

  @Override
  public void apply(Move move, int first, int last, long delta) {
    cost += delta;
    if (move == Move.SWAP) {
      int type = typeAt[first];
      put(first, typeAt[last]);
      put(last, type);
      return;
    }
    System.arraycopy(typeAt, first, scratch, first, last - first + 1);
    for (int position = first; position <= last; position++) {
      put(position, scratch[move.source(position, first, last)]);
    }
  }

  @Override
  public long replaceDelta(int position, int type) {
    return flipsDelta(position, optionsAt[position] ^ carTypes.options(type));
  }

  /**
   * Trades the car for one from the pool, which may be overdrawn until a later trade pays it back.
   */
  public void replace(int position, int type) {
    cost += replaceDelta(position, type);
    pool[typeAt[position]]++;
    pool[type]--;
    put(position, type);
  }

  public void append(int type) {
    cost += replaceDelta(length, type);
    pool[type]--;
    put(length++, type);
  }

  void removeLast() {
    length--;
    cost += flipsDelta(length, optionsAt[length]);
    pool[typeAt[length]]++;
    setOptions(length, 0);
  }

  /** The cost that the state would have with one more car, before the position or at the end. */
  public long costWith(int position, int type) {
    append(type);
    long with = cost + (position < length - 1 ? delta(Move.BACKWARD, position, length - 1) : 0);
    removeLast();
    return with;
  }

  public void insert(int position, int type) {
    append(type);
    make(Move.BACKWARD, position, length - 1);
  }

  /** The cost that the state would have without the car at the position. */
  public long costWithout(int position) {
    if (position == length - 1) {
      return cost + flipsDelta(position, optionsAt[position]);
    }
    // An empty car that leaves for the end is no different from one that leaves altogether.
    long options = optionsAt[position];
    long emptied = flipsDelta(position, options);
    setOptions(position, 0);
    long without = cost + emptied + delta(Move.FORWARD, position, length - 1);
    setOptions(position, options);
    return without;
  }

  public void remove(int position) {
    make(Move.FORWARD, position, length - 1);
    removeLast();
  }

  @Override
  public int typeCount() {
    return carTypes.count();
  }

  @Override
  public int[] windows() {
    return carTypes.rules().stream().mapToInt(RatioRule::window).toArray();
  }

  @Override
  public void refill(int[] positions, int[] types) {
    for (int i = 0; i < positions.length; i++) {
      replace(positions[i], types[i]);
    }
  }

  /**
   * Adds the car, at a place from this one on, that costs least; of equals, the car with the most
   * options.
   */
  private void insertCheapest(int from) {
    int bestType = -1;
    int bestPosition = 0;
    long best = Long.MAX_VALUE;
    for (int type = 0; type < pool.length; type++) {
      for (int position = length; pool[type] > 0 && position >= from; position--) {
        long key =
            costWith(position, type) * (Long.SIZE + 1) - Long.bitCount(carTypes.options(type));
        if (key < best) {
          best = key;
          bestType = type;
          bestPosition = position;
        }
      }
    }
    insert(bestPosition, bestType);
  }

  private long flipsDelta(int position, long options) {
    long delta = 0;
    for (long left = options; left != 0; left &= left - 1) {
      OptionRow row = rows[Long.numberOfTrailingZeros(left)];
      delta += row.weight() * row.flipDelta(position);
    }
    return delta;
  }

  private void put(int position, int type) {
    typeAt[position] = type;
    setOptions(position, carTypes.options(type));
  }

  private void setOptions(int position, long options) {
    for (long differ = optionsAt[position] ^ options; differ != 0; differ &= differ - 1) {
      rows[Long.numberOfTrailingZeros(differ)].flip(position);
    }
    optionsAt[position] = options;
  }
}
