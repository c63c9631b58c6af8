package takt.solver.resequencing.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.core.Limits;
import takt.core.Stop;
import takt.search.BandAssignment;
import takt.search.SearchResult;
import takt.solver.resequencing.data.EmissionData;
import takt.solver.resequencing.data.EmissionState;
import takt.spec.Score;
import takt.spec.resequencing.Cars;

/** Each shop's own optimum, and a plan that tries to meet both at once. */
public final class IdealPoint {
  /** The assignment is cubic in the cars. */
  public static final int MAX_ASSIGNED = 1000;

  private final EmissionData data;
  private final Stop stop;
  private final SearchResult walk;
  private final BandAssignment assignment;
  private final boolean assigned;
  private final int[] punctual;

  public IdealPoint(EmissionData data, Limits limits) {
    this.data = data;
    stop = limits;
    walk = ColorOrderGraph.search(data, limits);
    assignment = BandAssignment.dense(data::late, data.cars);
    Optional<int[]> order = data.cars <= MAX_ASSIGNED ? assignment.solve(stop) : Optional.empty();
    assigned = order.isPresent();
    punctual = order.orElseGet(data::byDueDate);
  }

  /** Neither shop can do better with the other to mind. */
  public Score bound() {
    return Score.of(walk.bound(), assigned ? assignment.value() : 0);
  }

  /** The best assembly order, or that by due dates if it could not be found. */
  public int[] punctual() {
    return punctual;
  }

  /**
   * The cleanest colours, each fed in the order of assembly. With a lane per colour that meets both
   * optima. Of the best assembly orders, the one nearest to the paint order is taken, which often
   * needs far fewer.
   */
  public EmissionState plan() {
    int[] slots =
        slots(walk.moves().orElseGet(() -> IntStream.range(0, data.emissions.count()).toArray()));
    int[] place = Cars.places(fed(slots, punctual), data.cars);
    long forbidden = (long) data.cars * data.cars * data.cars + 1;
    int[] nearest =
        assigned
            ? BandAssignment.dense(
                    (car, position) ->
                        assignment.reducedCost(car, position) > 0
                            ? forbidden
                            : (long) (place[car] - position) * (place[car] - position),
                    data.cars)
                .solve(stop)
                .orElse(punctual)
            : punctual;
    return data.toward(fed(slots, nearest), nearest);
  }

  /** The colour of each position: one car per visit, and all the others at a colour's first. */
  private int[] slots(int[] visits) {
    int[] spare = new int[data.emissions.count()];
    Arrays.stream(data.color).forEach(color -> spare[color]++);
    Arrays.stream(visits).forEach(color -> spare[color]--);
    IntStream.Builder slots = IntStream.builder();
    for (int color : visits) {
      IntStream.rangeClosed(0, spare[color]).forEach(car -> slots.add(color));
      spare[color] = 0;
    }
    return slots.build().toArray();
  }

  private int[] fed(int[] slots, int[] assembly) {
    int[] next = new int[data.emissions.count()];
    int[] paint = new int[slots.length];
    for (int position = 0; position < slots.length; position++) {
      while (data.color[assembly[next[slots[position]]]] != slots[position]) {
        next[slots[position]]++;
      }
      paint[position] = assembly[next[slots[position]]++];
    }
    return paint;
  }
}
