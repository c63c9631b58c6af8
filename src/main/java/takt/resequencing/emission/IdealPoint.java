package takt.resequencing.emission;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.core.Limits;
import takt.core.Stop;
import takt.resequencing.Cars;
import takt.search.BandAssignment;
import takt.search.SearchResult;
import takt.spec.Score;

/** Each shop's own optimum, and a plan that tries to meet both at once. */
final class IdealPoint {
  /** The assignment is cubic in the cars. */
  static final int MAX_ASSIGNED = 1000;

  private final Bank bank;
  private final Stop stop;
  private final SearchResult walk;
  private final BandAssignment assignment;
  private final boolean assigned;
  private final int[] punctual;

  IdealPoint(Bank bank, Limits limits) {
    this.bank = bank;
    stop = limits;
    walk = ColorWalks.search(bank, limits);
    assignment = BandAssignment.dense(bank::late, bank.cars);
    Optional<int[]> order = bank.cars <= MAX_ASSIGNED ? assignment.solve(stop) : Optional.empty();
    assigned = order.isPresent();
    punctual = order.orElseGet(bank::byDueDate);
  }

  /** Neither shop can do better with the other to mind. */
  Score bound() {
    return Score.of(walk.bound(), assigned ? assignment.value() : 0);
  }

  /** The best assembly order, or that by due dates if it could not be found. */
  int[] punctual() {
    return punctual;
  }

  /**
   * The cleanest colours, each fed in the order of assembly. With a lane per colour that meets both
   * optima. Of the best assembly orders, the one nearest to the paint order is taken, which often
   * needs far fewer.
   */
  Crossing plan() {
    int[] slots =
        slots(walk.moves().orElseGet(() -> IntStream.range(0, bank.emissions.count()).toArray()));
    int[] place = Cars.places(fed(slots, punctual), bank.cars);
    long forbidden = (long) bank.cars * bank.cars * bank.cars + 1;
    int[] nearest =
        assigned
            ? BandAssignment.dense(
                    (car, position) ->
                        assignment.reducedCost(car, position) > 0
                            ? forbidden
                            : (long) (place[car] - position) * (place[car] - position),
                    bank.cars)
                .solve(stop)
                .orElse(punctual)
            : punctual;
    return bank.toward(fed(slots, nearest), nearest);
  }

  /** The colour of each position: one car per visit, and all the others at a colour's first. */
  private int[] slots(int[] visits) {
    int[] spare = new int[bank.emissions.count()];
    Arrays.stream(bank.color).forEach(color -> spare[color]++);
    Arrays.stream(visits).forEach(color -> spare[color]--);
    IntStream.Builder slots = IntStream.builder();
    for (int color : visits) {
      IntStream.rangeClosed(0, spare[color]).forEach(car -> slots.add(color));
      spare[color] = 0;
    }
    return slots.build().toArray();
  }

  private int[] fed(int[] slots, int[] assembly) {
    int[] next = new int[bank.emissions.count()];
    int[] paint = new int[slots.length];
    for (int position = 0; position < slots.length; position++) {
      while (bank.color[assembly[next[slots[position]]]] != slots[position]) {
        next[slots[position]]++;
      }
      paint[position] = assembly[next[slots[position]]++];
    }
    return paint;
  }
}
