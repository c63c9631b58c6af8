package takt.search;

import java.util.List;
import java.util.SplittableRandom;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Run;
import takt.core.Workers;
import takt.engine.Natives;
import takt.spec.BadInputException;

/**
 * The bounds, {@code heuristic} and {@code auto} for an instance with plant rules, where the
 * problem's own may not keep them. The bounds see the instance without the rules, which is a
 * relaxation.
 */
record Substitutes<I, S>(PartlyRuledProblem<I, S> problem, I relaxed) {
  private static final double RELAXED_SHARE = 0.15;
  private static final double FIRST_SECONDS = 1;
  private static final int ROUNDS_BEFORE_PROOF = 2;

  List<Bound<I>> bounds() {
    return problem.bounds().stream().map(bound -> bound.<I>through(instance -> relaxed)).toList();
  }

  List<Method<I, S>> methods() {
    return List.of(
        new Method<I, S>(
                Method.AUTO,
                Method.Kind.EXACT,
                "local search beside CP-SAT and the search without the rules",
                List.of(),
                this::auto)
            .keepingPlantRules(),
        new Method<I, S>(
                Method.HEURISTIC,
                Method.Kind.CONSTRUCTIVE,
                "a short local search",
                List.of(),
                this::heuristic)
            .keepingPlantRules());
  }

  private void heuristic(Run<I, S> run) {
    problem.searchWithinRules(
        run,
        Cooling.counted(problem.quickMoves(run.instance()), run),
        new SplittableRandom(run.seed()));
  }

  /** One thread counts its work, so that it repeats itself; several share the time. */
  private void auto(Run<I, S> run) {
    if (run.threads() > 1) {
      Workers.start(
              run.threads(),
              thread -> {
                if (thread == 0) {
                  run.limits().survives(() -> prove(run.alone()));
                }
                search(run, run.seed() + thread + 1, Integer.MAX_VALUE);
              })
          .await();
    } else {
      search(run, run.seed() + 1, ROUNDS_BEFORE_PROOF);
      model(run);
      search(run, run.seed() + 2, Integer.MAX_VALUE);
    }
  }

  private void search(Run<I, S> run, long seed, int rounds) {
    SplittableRandom random = new SplittableRandom(seed);
    Reheating reheating =
        new Reheating(
            run,
            2 * problem.quickMoves(run.instance()),
            1,
            time -> problem.searchWithinRules(run.as("local-search"), time, random));
    for (int round = 0; round < rounds && !run.requested(); round++) {
      reheating.step();
    }
  }

  /**
   * Each call of CP-SAT starts from the best plan, and has three times as long as the one before.
   */
  private void prove(Run<I, S> run) {
    relax(run.as("without-rules").within(RELAXED_SHARE * run.secondsLeft()));
    problem.boundWithinRules(run.within(RELAXED_SHARE * run.secondsLeft()));
    double seconds = FIRST_SECONDS;
    while (!run.requested() && model(run.within(seconds))) {
      seconds *= 3;
    }
  }

  /** False if no engine takes the instance. */
  private boolean model(Run<I, S> run) {
    Engine engine = Natives.available() ? Engine.CPSAT : Engine.CHOCO;
    try {
      if (!run.requested()) {
        problem.method(engine.methodName()).admission().accept(run.as(engine));
        problem.method(engine.methodName()).body().accept(run.as(engine));
      }
      return true;
    } catch (BadInputException declined) {
      return false;
    }
  }

  /** Takes the bounds of the relaxation, and those of its plans that happen to keep the rules. */
  private void relax(Run<I, S> run) {
    new Relaxation<>(problem, relaxed)
        .solve(
            Method.AUTO,
            run,
            null,
            plan -> {
              if (problem.check(run.instance(), plan).valid()) {
                run.offer(plan);
              }
            });
  }
}
