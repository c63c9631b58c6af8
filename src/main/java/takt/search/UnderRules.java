package takt.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Problem;
import takt.core.Remedy;
import takt.core.Run;
import takt.core.Workers;
import takt.engine.Natives;
import takt.format.instance.Format;
import takt.report.PlanView;
import takt.spec.BadInputException;
import takt.spec.Sense;
import takt.spec.Verdict;

/**
 * A problem for one instance that has plant rules. Its bounds see the instance without the rules,
 * which is a relaxation, unless they keep them. A method that does not keep the rules declines,
 * except that {@code heuristic} and {@code auto} get substitutes here.
 */
public record UnderRules<I, S>(RuledProblem<I, S> problem, I relaxed) implements Problem<I, S> {
  private static final double RELAXED_SHARE = 0.15;
  private static final double FIRST_SECONDS = 1;
  private static final int ROUNDS_BEFORE_PROOF = 2;

  /** The problem as it is to be solved for an instance, which may have no plant rules. */
  public static <I, S> Problem<I, S> ifAny(Problem<I, S> problem, I instance) {
    return problem instanceof RuledProblem<I, S> ruled && ruled.hasPlantRules(instance)
        ? new UnderRules<>(ruled, ruled.withoutPlantRules(instance))
        : problem;
  }

  @Override
  public List<Bound<I>> bounds() {
    if (problem.boundsKeepPlantRules()) {
      return problem.bounds();
    }
    return problem.bounds().stream()
        .map(
            bound ->
                new Bound<I>(
                    bound.name(),
                    bound.quick(),
                    bound.engine(),
                    (instance, limits) -> bound.computation().compute(relaxed, limits)))
        .toList();
  }

  @Override
  public List<Method<I, S>> methods() {
    Map<String, Method<I, S>> methods = new LinkedHashMap<>();
    for (Method<I, S> method : problem.methods()) {
      methods.put(
          method.name(), method.keepsPlantRules() ? method : method.admitting(this::decline));
    }
    // These take the place of the problem's own, unless those keep the rules themselves.
    for (Method<I, S> method : substitutes()) {
      methods.merge(
          method.name(), method, (own, substitute) -> own.keepsPlantRules() ? own : substitute);
    }
    return List.copyOf(methods.values());
  }

  private List<Method<I, S>> substitutes() {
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

  private void decline(Run<I, S> run) {
    List<String> able =
        methods().stream().filter(Method::keepsPlantRules).map(Method::name).toList();
    throw run.decline(
        "it does not honour plant rules",
        String.join(", ", able.subList(0, able.size() - 1)) + " or " + able.get(able.size() - 1));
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
              if (check(run.instance(), plan).valid()) {
                run.offer(plan);
              }
            });
  }

  @Override
  public String id() {
    return problem.id();
  }

  @Override
  public String title() {
    return problem.title();
  }

  @Override
  public Sense sense() {
    return problem.sense();
  }

  @Override
  public Format<I, S> format() {
    return problem.format();
  }

  @Override
  public Verdict check(I instance, S solution) {
    return problem.check(instance, solution);
  }

  @Override
  public Optional<String> evidentInfeasibility(I instance) {
    return problem.evidentInfeasibility(instance);
  }

  @Override
  public Optional<LinearModel> conflictModel(I instance) {
    return problem.conflictModel(instance);
  }

  @Override
  public Optional<Remedy> remedy(I instance, Limits limits, int threads) {
    return problem.remedy(instance, limits, threads);
  }

  @Override
  public BigDecimal toUser(I instance, long entry) {
    return problem.toUser(instance, entry);
  }

  @Override
  public String objectiveName() {
    return problem.objectiveName();
  }

  @Override
  public String objectiveName(I instance) {
    return problem.objectiveName(instance);
  }

  @Override
  public ObjectNode details(I instance, S solution) {
    return problem.details(instance, solution);
  }

  @Override
  public PlanView view(I instance, S solution) {
    return problem.view(instance, solution);
  }

  @Override
  public LinearModel linearModel(I instance) {
    return problem.linearModel(instance);
  }

  @Override
  public ExportedObjective exportedObjective(I instance) {
    return problem.exportedObjective(instance);
  }

  @Override
  public Generator<I> generator() {
    return problem.generator();
  }
}
