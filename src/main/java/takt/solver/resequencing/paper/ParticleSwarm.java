package takt.solver.resequencing.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.search.Cooling;
import takt.search.Draws;
import takt.solver.resequencing.bound.IdealPoint;
import takt.solver.resequencing.data.EmissionData;
import takt.solver.resequencing.data.EmissionState;
import takt.spec.resequencing.EmissionInstance;
import takt.spec.resequencing.EmissionPlan;

/**
 * Zhang's particle swarm. A car's key is below the number of lanes; its whole part is the lane, and
 * the rest sorts the paint order.
 */
public final class ParticleSwarm {
  private static final Parameter<Integer> PARTICLES =
      Parameter.integer("particles", 100, 1, 10_000, "the size of the swarm");
  private static final Parameter<Integer> STEPS =
      Parameter.integer(
          "steps", 0, 0, Integer.MAX_VALUE, "the iterations; 0 uses the whole time limit");
  private static final Parameter<Integer> NODES =
      Parameter.integer(
          "nodes", 20, 0, Integer.MAX_VALUE, "the nodes of assembly-bb for each good particle");

  private static final int PERSONAL = 4;
  private static final int GLOBAL = 25;
  private static final int NEIGHBOURS = 4;
  private static final double EDGE = 0.001;

  /** Keys, and what they decode to. */
  private static final class Place {
    final double[] keys;
    final EmissionState plan;
    final long emission;
    final long tardiness;

    Place(double[] keys, EmissionState plan, EmissionData data) {
      this.keys = keys;
      this.plan = plan;
      emission = data.emission(plan.paint);
      tardiness = data.tardiness(plan.assembly);
    }

    boolean covers(Place other) {
      return emission <= other.emission && tardiness <= other.tardiness;
    }
  }

  private final Run<EmissionInstance, EmissionPlan> run;
  private final EmissionData data;
  private final SplittableRandom random;
  private final List<Place> places;
  private final List<Deque<Place>> personal;
  private final double[][] speeds;
  private List<Place> global = List.of();

  private ParticleSwarm(Run<EmissionInstance, EmissionPlan> run) {
    this.run = run;
    data = new EmissionData(run.instance());
    random = new SplittableRandom(run.seed());
    places = new ArrayList<>();
    Iterator<EmissionState> starts =
        EddWindow.plans(data, new IdealPoint(data, run.untilClosed()).punctual(), random)
            .iterator();
    do {
      places.add(decode(encode(starts.next())));
    } while (places.size() < run.get(PARTICLES) && !run.requested());
    personal =
        places.stream().<Deque<Place>>map(place -> new ArrayDeque<>(List.of(place))).toList();
    speeds =
        places.stream()
            .map(place -> random.doubles(data.cars, -data.lanes / 4.0, data.lanes / 4.0).toArray())
            .toArray(double[][]::new);
  }

  public static Method<EmissionInstance, EmissionPlan> method() {
    return new Method<>(
        "mopso",
        Method.Kind.CONSTRUCTIVE,
        "the paper's particle swarm",
        List.of(PARTICLES, STEPS, NODES),
        run -> new ParticleSwarm(run).fly());
  }

  private void fly() {
    Cooling time =
        (run.get(STEPS) > 0
                ? Cooling.counted(run.get(STEPS) + 1L, run)
                : Cooling.timed(run.secondsLeft(), run))
            .share(1);
    archive();
    while (time.spend(1)) {
      for (int particle = 0; particle < places.size() && !run.requested(); particle++) {
        move(particle, time.progress());
      }
      archive();
    }
  }

  private void move(int particle, double progress) {
    Deque<Place> memory = personal.get(particle);
    double[] own = List.copyOf(memory).get(random.nextInt(memory.size())).keys;
    double[] leader =
        global.get(
                Draws.weighted(
                    IntStream.range(0, global.size())
                        .mapToDouble(rank -> global.size() - rank)
                        .toArray(),
                    random))
            .keys;
    double[] keys = places.get(particle).keys.clone();
    for (int car = 0; car < keys.length; car++) {
      speeds[particle][car] =
          (0.7 - 0.3 * progress) * speeds[particle][car]
              + (2.5 - 2 * progress) * random.nextDouble() * (own[car] - keys[car])
              + (0.5 + 2 * progress) * random.nextDouble() * (leader[car] - keys[car]);
      keys[car] = Math.max(EDGE, Math.min(data.lanes - EDGE, keys[car] + speeds[particle][car]));
    }
    Place place = decode(keys);
    places.set(particle, place);
    if (memory.stream().noneMatch(old -> old.covers(place))) {
      memory.removeIf(place::covers);
      memory.addLast(place);
    }
    if (memory.size() > PERSONAL) {
      memory.removeFirst();
    }
  }

  /** The first two ranks get a better assembly order; the least crowded of the best lead. */
  private void archive() {
    List<Place> first = undominated(places);
    List<Place> second =
        undominated(places.stream().filter(place -> !first.contains(place)).toList());
    long nodes = data.cars <= IdealPoint.MAX_ASSIGNED ? run.get(NODES) : 0;
    Stream<Place> rescored =
        Stream.concat(first.stream(), second.stream())
            .map(
                place ->
                    nodes == 0
                        ? place
                        : new Place(
                            place.keys,
                            AssemblyBranchAndBound.improve(
                                data, place.plan, nodes, run.untilClosed()),
                            data));
    List<Place> best = undominated(Stream.concat(global.stream(), rescored).toList());
    best.forEach(place -> data.offer(run, place.plan));
    global =
        best.stream()
            .sorted(Comparator.comparingDouble(place -> -isolation(place, best)))
            .limit(GLOBAL)
            .toList();
  }

  /** By rising emission. */
  private static List<Place> undominated(List<Place> all) {
    List<Place> kept = new ArrayList<>();
    for (Place place :
        all.stream()
            .sorted(
                Comparator.<Place>comparingLong(each -> each.emission)
                    .thenComparingLong(each -> each.tardiness))
            .toList()) {
      if (kept.isEmpty() || !kept.get(kept.size() - 1).covers(place)) {
        kept.add(place);
      }
    }
    return kept;
  }

  private static double isolation(Place place, List<Place> front) {
    double emissions =
        1e-9 + (double) (front.get(front.size() - 1).emission - front.get(0).emission);
    double delays =
        1e-9 + (double) (front.get(0).tardiness - front.get(front.size() - 1).tardiness);
    return front.stream()
        .mapToDouble(
            other ->
                Math.hypot(
                    (double) (other.emission - place.emission) / emissions,
                    (double) (other.tardiness - place.tardiness) / delays))
        .sorted()
        .skip(1)
        .limit(NEIGHBOURS)
        .average()
        .orElse(0);
  }

  private double[] encode(EmissionState plan) {
    double[] keys = new double[data.cars];
    IntStream.range(0, keys.length)
        .forEach(
            at ->
                keys[plan.paint[at]] =
                    plan.laneOf[plan.paint[at]] + (at + 1.0) / (keys.length + 1));
    return keys;
  }

  /** A car whose lane is full takes the next one with room. */
  private Place decode(double[] keys) {
    int[] paint =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingDouble(car -> keys[car] - Math.floor(keys[car])))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] room = data.capacity.clone();
    int[] laneOf = new int[keys.length];
    for (int car : paint) {
      laneOf[car] = (int) keys[car];
      while (room[laneOf[car]] == 0) {
        laneOf[car] = (laneOf[car] + 1) % room.length;
      }
      room[laneOf[car]]--;
    }
    return new Place(keys, data.byUrgency(paint, laneOf), data);
  }
}
