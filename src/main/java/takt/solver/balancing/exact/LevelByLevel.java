package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.search.Lns;
import takt.solver.balancing.cp.ChocoLevel;
import takt.solver.balancing.cp.ChocoStations;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.LevelFragment;
import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.data.StationRangeFragment;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.solver.balancing.local.FirstLine;
import takt.solver.balancing.mip.LinearLevel;
import takt.solver.balancing.mip.LinearStations;
import takt.spec.Names;
import takt.spec.balancing.LineBalance;

/** LB-ALBP on an engine, which minimises one entry of the profile after another. */
public final class LevelByLevel {
  private LevelByLevel() {}

  public static Method<LbAlbpData, LineBalance> method(String description, Engine engine) {
    return Method.<LbAlbpData, LineBalance>of(
            engine, description, List.of(), run -> solve(run, engine))
        .admitting(
            run -> {
              requireSmallTimes(run, engine);
              if ((long) run.instance().tasks().count() * run.instance().stations()
                  > LinearStations.MAX_CELLS) {
                throw run.decline(
                    "%d tasks by %d stations is too large a model"
                        .formatted(run.instance().tasks().count(), run.instance().stations()),
                    "lns or auto");
              }
            });
  }

  public static void requireSmallTimes(Run<LbAlbpData, LineBalance> run, Engine engine) {
    if (engine != Engine.CPSAT && run.instance().tasks().totalTime() > Choco.LARGEST_NUMBER / 4) {
      throw run.decline(
          "its times are too large for the engine " + Names.label(engine), "cpsat or auto");
    }
  }

  /** Solves level after level; a level that is cut off ends the method. */
  private static void solve(Run<LbAlbpData, LineBalance> run, Engine engine) {
    LbAlbpData instance = run.instance();
    if (instance.tasks().hasRules()) {
      findAny(run, engine);
    } else {
      FirstLine.offer(ProfileSubsolvers.bottleneck(run));
    }
    for (int level = 0;
        level < instance.stations() && !run.requested() && run.bestSolution().isPresent();
        level++) {
      int[] best = LbAlbpData.best(run);
      long[] profile = instance.profile(best);
      LevelFragment fragment =
          new LevelFragment(
              instance,
              best,
              new StationRangeFragment(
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
              ? Choco.solve(ChocoLevel.of(fragment, new Random(run.seed())), Budget.of(run), offer)
              : LinearEngine.valueOf(engine.name())
                  .solve(
                      engine == Engine.MIP
                          ? new LinearLevel(fragment).bySums(true)
                          : new LinearLevel(fragment).model(true),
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

  /** Gives a run without a line any line of the loosest target, or proves that there is none. */
  private static void findAny(Run<LbAlbpData, LineBalance> run, Engine engine) {
    if (run.bestSolution().isPresent()) {
      return;
    }
    Target loosest = run.instance().loosest();
    Windows windows = Windows.open(loosest);
    Lns.Subproblem<int[]> question =
        Lns.subproblem(
            () ->
                ChocoStations.of(loosest, windows)
                    .formulation(
                        Arrays.stream(loosest.time()).asDoubleStream().toArray(), places -> places),
            () -> {
              LinearStations stations =
                  new LinearStations(loosest, windows, null, LinearStations.Precedence.BY_SIZE);
              stations.limitStations(station -> true);
              return new Formulation<>(stations.model(), stations::stationOf);
            });
    if (Lns.solve(
            question, engine, Budget.of(run), places -> run.offer(run.instance().line(places)))
        == SearchStatus.INFEASIBLE) {
      run.incumbent().proveInfeasible("the model has no solution.", run.by());
    }
  }
}
