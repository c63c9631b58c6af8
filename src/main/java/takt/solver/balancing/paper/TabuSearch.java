package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.local.ProfileState;
import takt.spec.balancing.IdealLoads;
import takt.spec.balancing.LineBalance;

/**
 * Tabu search of Pastor et al. (2015), restarted from constructions that remember where tasks have
 * stood and how well.
 */
public final class TabuSearch {
  private static final Parameter<Double> KAPPA =
      Parameter.number("kappa", 0.06, 0, 1000, "the weight of a placement's quality");
  private static final Parameter<Double> GAMMA =
      Parameter.number("gamma", 4.8, 0, 1000, "the weight of a placement's frequency");
  private static final Parameter<Double> TENURE =
      Parameter.number("tenure", 0.25, 0, 1000, "the moves for which a return is tabu, per task");
  private static final Parameter<Integer> PATIENCE =
      Parameter.integer(
          "patience", 150, 0, Integer.MAX_VALUE, "moves without gain that end a search");

  private record Shift(int task, int station, int partner, long[] gone, long[] come) {
    /** Both moves change the same profile, so each one's new loads are set against the other's. */
    boolean beats(Shift other) {
      return Arrays.compare(sorted(come, other.gone), sorted(other.come, gone)) < 0;
    }

    private static long[] sorted(long[] one, long[] other) {
      return Profiles.with(
          Profiles.with(Profiles.with(new long[] {one[0]}, one[1]), other[0]), other[1]);
    }
  }

  private final Run<LbAlbpData, LineBalance> run;
  private final LbAlbpData instance;
  private final ProfileConstructions constructions;
  private final Random random;
  private final IdealLoads ideal;

  // By task and station: how often a construction put it there, and the sum of those lines' deltas.
  private final int[][] frequency;
  private final double[][] deltas;
  private int mostFrequent;
  private double worstDelta;
  private @Nullable Shift chosen;

  private TabuSearch(Run<LbAlbpData, LineBalance> run, Random random) {
    this.run = run;
    this.random = random;
    instance = run.instance();
    constructions = ProfileConstructions.of(instance);
    ideal = IdealLoads.of(instance.tasks(), instance.stations());
    frequency = new int[instance.tasks().count()][instance.stations()];
    deltas = new double[instance.tasks().count()][instance.stations()];
  }

  public static Method<LbAlbpData, LineBalance> method() {
    return new Method<>(
        "tabu",
        Method.Kind.CONSTRUCTIVE,
        "tabu search from constructions with memory",
        List.of(Grasp.RULE, KAPPA, GAMMA, TENURE, PATIENCE, Grasp.STEPS),
        run -> Grasp.repeat(run, random -> new TabuSearch(run, random)::round));
  }

  private void round() {
    int rule = run.get(Grasp.RULE);
    double kappa = run.get(KAPPA);
    double gamma = run.get(GAMMA);
    int[] start =
        constructions.build(
            rule,
            value -> {
              double range =
                  Arrays.stream(value).max().orElse(0) - Arrays.stream(value).min().orElse(0);
              double[] tieBreak = random.doubles(value.length, 0, 1e-6).toArray();
              return (candidates, count, station) ->
                  StationFiller.greatest(
                      candidates,
                      count,
                      task ->
                          ProfileConstructions.merit(rule, value[task])
                              + tieBreak[task]
                              - range * penalty(task, station, kappa, gamma));
            },
            false);
    double delta = Math.max(0, ideal.delta(instance.profile(start)));
    worstDelta = Math.max(worstDelta, delta);
    for (int task = 0; task < start.length; task++) {
      mostFrequent = Math.max(mostFrequent, ++frequency[task][start[task]]);
      deltas[task][start[task]] += delta;
    }
    run.offer(instance.line(search(new ProfileState(instance, start))));
  }

  private double penalty(int task, int station, double kappa, double gamma) {
    int times = frequency[task][station];
    return times == 0
        ? 0
        : gamma * times / mostFrequent
            + (worstDelta == 0 ? 0 : kappa * deltas[task][station] / times / worstDelta);
  }

  private int[] search(ProfileState state) {
    long tenure = Math.round(run.get(TENURE) * frequency.length);
    long[][] tabuUntil = new long[frequency.length][instance.stations()];
    int[] best = state.stationOf();
    int idle = 0;
    for (long move = 1; idle++ < run.get(PATIENCE) && !run.requested(); move++) {
      Shift shift = bestShift(state, tabuUntil, move, instance.profile(best));
      if (shift == null) {
        break;
      }
      tabuUntil[shift.task][state.station(shift.task)] = move + tenure;
      if (shift.partner != ProfileState.NO_TASK) {
        tabuUntil[shift.partner][shift.station] = move + tenure;
      }
      state.make(shift.task, shift.station, shift.partner);
      if (Arrays.compare(state.profile(), instance.profile(best)) < 0) {
        best = state.stationOf();
        idle = 0;
      }
    }
    return best;
  }

  private @Nullable Shift bestShift(
      ProfileState state, long[][] tabuUntil, long move, long[] best) {
    chosen = null;
    state.forEachMove(
        (task, station, partner) -> {
          int from = state.station(task);
          long work = state.moved(task, partner);
          Shift shift =
              new Shift(
                  task,
                  station,
                  partner,
                  new long[] {state.load(from), state.load(station)},
                  new long[] {state.load(from) - work, state.load(station) + work});
          boolean tabu =
              tabuUntil[task][station] >= move
                  && (partner == ProfileState.NO_TASK || tabuUntil[partner][from] >= move);
          if ((chosen == null || shift.beats(chosen))
              && (!tabu || Arrays.compare(profileAfter(state, shift), best) < 0)) {
            chosen = shift;
          }
          return false;
        });
    return chosen;
  }

  private long[] profileAfter(ProfileState state, Shift shift) {
    return Profiles.falling(
        IntStream.range(0, instance.stations())
            .mapToLong(
                station ->
                    station == shift.station
                        ? shift.come[1]
                        : station == state.station(shift.task)
                            ? shift.come[0]
                            : state.load(station))
            .toArray());
  }
}
