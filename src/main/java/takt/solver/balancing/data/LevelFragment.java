package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.core.Engine;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.solver.balancing.cp.ChocoStations;
import takt.solver.balancing.exact.NarrowBeams;
import takt.solver.balancing.exact.ProfileSubsolvers;
import takt.solver.balancing.local.ProfileState;
import takt.solver.balancing.local.StationRangeNeighbourhoods;
import takt.solver.balancing.mip.LinearRules;
import takt.solver.balancing.mip.LinearStations;
import takt.spec.Sense;
import takt.spec.balancing.LineBalance;

/**
 * The models of one level: with the earlier entries of a line's profile kept, minimise the next.
 * They fix the entries' values, never the stations that have them.
 */
public record LevelFragment(
    LbAlbpData instance, int[] stationOf, StationRangeNeighbourhoods.Stretch stretch, int level) {
  /** Solves level after level; a level that is cut off ends the method. */
  public static void solve(Run<LbAlbpData, LineBalance> run, Engine engine) {
    LbAlbpData instance = run.instance();
    if (instance.tasks().rules().bind()) {
      LinearRules.findAny(run, instance.loosest(), instance::line, engine, Budget.of(run));
    } else {
      NarrowBeams.offerFirstLine(ProfileSubsolvers.bottleneck(run));
    }
    for (int level = 0;
        level < instance.stations() && !run.requested() && run.bestSolution().isPresent();
        level++) {
      int[] best = LbAlbpData.best(run);
      long[] profile = instance.profile(best);
      LevelFragment models =
          new LevelFragment(
              instance,
              best,
              new StationRangeNeighbourhoods.Stretch(
                  0, instance.stations() - 1, Windows.of(instance.bottleneck().target(profile[0]))),
              level);
      long proved = Arrays.stream(profile, 0, level).sum();
      int entry = level;
      LongConsumer bound =
          value ->
              run.incumbent()
                  .offerBound(
                      instance.score(
                          evenAfter(profile, entry, value, instance.tasks().totalTime() - proved)),
                      run.by());
      Consumer<int[]> offer = line -> run.offer(instance.line(line));
      SearchStatus status =
          engine == Engine.CHOCO
              ? Choco.solve(models.choco(new Random(run.seed())), Budget.of(run), offer)
              : LinearEngine.valueOf(engine.name())
                  .solve(
                      engine == Engine.MIP ? models.bySums(true) : models.linear(true),
                      Budget.of(run),
                      offer,
                      sum -> bound.accept(sum - proved));
      if (status != SearchStatus.SOLVED) {
        return;
      }
      bound.accept(instance.profile(LbAlbpData.best(run))[level]);
    }
  }

  /** The proved entries, a bound on the next, and the rest of the work spread evenly. */
  private static long[] evenAfter(long[] profile, int proved, long next, long work) {
    long[] rest = new long[profile.length - proved];
    Profiles.ideal(work, rest, 0, next, rest);
    return LongStream.concat(Arrays.stream(profile, 0, proved), Arrays.stream(rest)).toArray();
  }

  /** Entry k is at most a value exactly when no more than k loads exceed it. */
  public ChocoFormulation<int[]> choco(Random random) {
    long[] profile = profile();
    ChocoStations line = new ChocoStations(target(), stretch.windows());
    Model model = line.model();
    IntVar entry = model.intVar("entry", (int) leastEntry(profile), (int) profile[level], true);
    for (int place = 0; place <= level; place++) {
      IntVar limit = place == level ? entry : model.intVar((int) profile[place]);
      if (needsCount(profile, place)) {
        model
            .sum(
                stations()
                    .mapToObj(station -> model.arithm(line.load(station), ">", limit).reify())
                    .toArray(BoolVar[]::new),
                "<=",
                place)
            .post();
      }
    }
    model.setObjective(Model.MINIMIZE, entry);
    return line.formulation(
        Arrays.stream(instance.tasks().times())
            .mapToDouble(time -> time * random.nextDouble(1, 1.3))
            .toArray(),
        places -> places);
  }

  /**
   * Minimises the sum of the entries up to this one. In {@link #bySums} a threshold and what
   * exceeds it bound each other, and CP-SAT follows that circle a unit at a time; so long times are
   * counted.
   */
  public Formulation<int[]> linear(boolean hinted) {
    return profile()[0] > LinearModel.WIDE_RANGE ? byCounts(hinted) : bySums(hinted);
  }

  /** The model of {@link #choco}, with a binary for each load that exceeds an entry. */
  private Formulation<int[]> byCounts(boolean hinted) {
    long[] profile = profile();
    LinearStations line = withinHeaviest(profile, hinted);
    LinearModel model = line.model();
    long least = leastEntry(profile);
    Sum entry = Sum.of(model.integer("entry", least, profile[level], profile[level]));
    for (int place = 0; place <= level; place++) {
      if (needsCount(profile, place)) {
        Sum limit = place == level ? entry : Sum.constant(profile[place]);
        long mostExcess = profile[0] - (place == level ? least : profile[place]);
        Sum exceeding = new Sum();
        for (int station : stations().toArray()) {
          Sum excess = line.load(station).less(limit);
          int exceeds =
              model.bool(
                  "exceeds_%d_%d".formatted(place + 1, station + 1), model.hintOf(excess) > 0);
          model.limit(excess.plus(-mostExcess, exceeds), 0);
          exceeding.plus(1, exceeds);
        }
        model.atMost(exceeding, place);
      }
    }
    model.optimise(Sense.MIN, entry.copy().plusConstant(Arrays.stream(profile, 0, level).sum()));
    return new Formulation<>(model, line::stationOf);
  }

  /**
   * The k heaviest loads add up to the least, over a threshold, of k thresholds and all that
   * exceeds it.
   */
  private Formulation<int[]> bySums(boolean hinted) {
    long[] profile = profile();
    LinearStations line = withinHeaviest(profile, hinted);
    LinearModel model = line.model();
    for (int place = 0; place <= level; place++) {
      if (place == level
          || (place > 0 && profile[place] < profile[place - 1])
          || profile[place] > profile[place + 1]) {
        int threshold = model.integer("level_" + (place + 1), 0, profile[0], profile[place]);
        Sum heaviest = new Sum().plus(place + 1L, threshold);
        stations()
            .forEach(
                station ->
                    heaviest.plus(
                        1,
                        model.above(
                            "over_" + threshold + "_" + (station + 1),
                            0,
                            line.load(station).plus(-1, threshold))));
        model.atMost(heaviest, Arrays.stream(profile, 0, place + 1).sum());
        model.optimise(Sense.MIN, heaviest);
      }
    }
    return new Formulation<>(model, line::stationOf);
  }

  private LinearStations withinHeaviest(long[] profile, boolean hinted) {
    LinearStations line =
        new LinearStations(
            target(),
            stretch.windows(),
            hinted ? stationOf : null,
            LinearStations.Precedence.BY_SIZE);
    stations().forEach(station -> line.model().atMost(line.load(station), profile[0]));
    return line;
  }

  /** An entry is no less than the mean of itself and those after it. */
  private long leastEntry(long[] profile) {
    int entries = profile.length - level;
    return (Arrays.stream(profile, level, profile.length).sum() + entries - 1) / entries;
  }

  /** Of equal entries that are kept, the count for the first implies the others. */
  private boolean needsCount(long[] profile, int place) {
    return place == 0 || place == level || profile[place] < profile[place - 1];
  }

  private Target target() {
    return instance.bottleneck().target(instance.profile(stationOf)[0]);
  }

  private IntStream stations() {
    return IntStream.rangeClosed(stretch.from(), stretch.to());
  }

  private long[] profile() {
    ProfileState loading = new ProfileState(instance, stationOf);
    return Profiles.falling(stations().mapToLong(loading::load).toArray());
  }
}
