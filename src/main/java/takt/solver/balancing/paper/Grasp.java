package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Workers;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.Ranking;
import takt.solver.balancing.local.ProfileState;
import takt.spec.balancing.LineBalance;

/**
 * GRASP of Pastor et al. (2015): a randomised construction, then LSPa. The defaults are their
 * GRASP2.
 */
public final class Grasp {
  /** How a task is drawn from the restricted list. */
  enum Drawing {
    PROPORTIONAL,
    UNIFORM
  }

  static final Parameter<Integer> STEPS =
      Parameter.integer(
          "steps", Integer.MAX_VALUE, 1, Integer.MAX_VALUE, "the most rounds per thread");
  static final Parameter<Integer> RULE =
      Parameter.integer("rule", 1, 1, ProfileConstructions.RULES, "the priority rule");
  private static final Parameter<Integer> BEST =
      Parameter.integer(
          "b", 4, 0, Integer.MAX_VALUE, "the length of the restricted list; 0 to use alpha");
  private static final Parameter<Double> ALPHA =
      Parameter.number(
          "alpha", 0.1, 0, 1, "with b=0, the share by which a task may fall short of the best");
  private static final Parameter<Drawing> DRAWING =
      Parameter.choice("draw", Drawing.PROPORTIONAL, "how a task is drawn from the list");

  private final Run<LbAlbpData, LineBalance> run;
  private final Random random;
  private final ProfileConstructions constructions;
  private final int rule;
  private final int listLength;
  private final double alpha;
  private final boolean uniform;

  Grasp(Run<LbAlbpData, LineBalance> run, Random random) {
    this.run = run;
    this.random = random;
    constructions = ProfileConstructions.of(run.instance());
    rule = run.get(RULE);
    listLength = run.get(BEST);
    alpha = run.get(ALPHA);
    uniform = run.get(DRAWING) == Drawing.UNIFORM;
  }

  public static Method<LbAlbpData, LineBalance> method() {
    return new Method<>(
        "grasp",
        Method.Kind.CONSTRUCTIVE,
        "randomised constructions, each followed by local search",
        List.of(RULE, BEST, ALPHA, DRAWING, STEPS),
        run ->
            repeat(
                run,
                random -> {
                  Grasp grasp = new Grasp(run, random);
                  return () -> run.offer(run.instance().line(grasp.improved(grasp.construct())));
                }));
  }

  /** Makes a search per thread, and runs its rounds: at least one. */
  static void repeat(Run<LbAlbpData, LineBalance> run, Function<Random, Runnable> search) {
    run.offer(run.instance().line(new int[run.instance().tasks().count()]));
    Workers.start(
            run.threads(),
            thread -> {
              Runnable round = search.apply(new Random(run.seed() + thread));
              for (int done = 0; done < run.get(STEPS) && !run.requested(); done++) {
                round.run();
              }
            })
        .await();
  }

  int[] construct() {
    return constructions.build(
        rule, value -> (candidates, count, station) -> pick(candidates, count, value), true);
  }

  int[] improved(int[] stationOf) {
    return new ProfileState(run.instance(), stationOf).improve(run);
  }

  private int pick(int[] candidates, int count, double[] value) {
    int[] ranked =
        Ranking.falling(
            Arrays.stream(candidates, 0, count),
            task -> ProfileConstructions.merit(rule, value[task]));
    double best = value[ranked[0]];
    int length =
        listLength > 0
            ? Math.min(listLength, count)
            : (int)
                Arrays.stream(ranked)
                    .filter(task -> Math.abs(value[task] - best) <= alpha * Math.abs(best))
                    .count();
    return StationFiller.roulette(
        ranked,
        length,
        task ->
            uniform
                ? 1
                : Math.pow(
                    Math.max(1, value[task]), rule < ProfileConstructions.FIRST_LEAST ? 1 : -1),
        random);
  }
}
